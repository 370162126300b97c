use recsplit::recsplit_match;

fn repeated(word: &str) -> u8 {
    recsplit_match!(match word {
        "a" => 1,
        "b" | "a" => 2,
        _ => 0,
    })
}

fn repeated_in_another_case(word: &str) -> u8 {
    recsplit_match!(match word {
        #![recsplit(ignore_ascii_case)]
        "a" => 1,
        "A" if true => 2,
        _ => 0,
    })
}

fn constant_in_another_case(word: &str) -> u8 {
    recsplit_match!(match word {
        #![recsplit(ignore_ascii_case)]
        NAME => 1,
        _ => 0,
    })
}

fn half_typed(word: &str) -> u8 {
    recsplit_match!(match word {
        "a" => 1,
        "b"
    })
}

fn main() {}
