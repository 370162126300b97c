fn find(word: &str) -> u8 {
    recsplit::recsplit_match!(match word {
        "a" => 1,
    })
}

fn main() {}
