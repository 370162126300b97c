//! The `@missing` lines of Unicode's data files.

use crate::ranges::{generate, ranges, says};
use recsplit_build::Table;
use test_support::Random;

const WIDTHS: &str =
    "# @missing: 0000..10FFFF; Neutral\n# @missing: 0040..004F; Wide\n0041 ; N\n0042 ; W\n0060 ; Na\n";
const SHORT: &str = "--unicode-defaults --replace Wide=W --replace Neutral=N";

fn read(text: &str, flags: &str) -> (String, String) {
    generate(
        "a.txt",
        text,
        &format!("--inline-comment # --delimiter ; --no-header --key 1:hex-char --range-table {flags}"),
    )
}

#[test]
fn later_lines_win_and_rows_win_over_all() {
    let expected = [
        ('\0'..='?', "N"),
        ('@'..='@', "W"),
        ('A'..='A', "N"),
        ('B'..='O', "W"),
        ('P'..='_', "N"),
        ('`'..='`', "Na"),
        ('a'..=char::MAX, "N"),
    ];
    assert_eq!(read(WIDTHS, &format!("--value 2 {SHORT}")), ranges(&expected));
    says(
        read(&format!("{WIDTHS}0042 ; N\n"), &format!("--value 2 {SHORT}")),
        false,
        &["a.txt:6:1", "overlaps"],
    );
    let wide = Table::set("T").entry('@').range('B'..='O').to_source().unwrap();
    assert_eq!(read(WIDTHS, &format!("--where 2=W {SHORT}")), (wide, String::new()));
}

#[test]
fn several_defaults_are_never_left_out_in_silence() {
    for flags in ["--value 2", "--where 2=W"] {
        says(read(WIDTHS, flags), true, &["a.txt:2:13", "--unicode-defaults"]);
    }
    assert_eq!(read(WIDTHS, "--where 2=Na").1, "");
    assert_eq!(read(&WIDTHS.replace("Wide", "Neutral"), "--value 2").1, "");
    for flags in ["--value 2", "--where 2=W"] {
        let parts = ["spelled as no row is: \"Neutral\", \"Wide\"", "--replace"];
        says(read(WIDTHS, &format!("{flags} --unicode-defaults")), true, &parts);
    }
    assert_eq!(read(WIDTHS, "--value 2 --unicode-defaults --replace Wide=W --replace Neutral=Neutral").1, "");
}

#[test]
fn only_the_rows_of_one_property_count() {
    let text = "# @missing: 0..FF; P; Y\n41; P; N\n# @missing: 0..FF; Q; M\n42; Q; N\n43; Q; M\n44; R\n";
    assert_eq!(read(text, "--where 2=P --value 3"), ranges(&[('A'..='A', "N")]));
    let expected = ranges(&[('\0'..='A', "M"), ('B'..='B', "N"), ('C'..='ÿ', "M")]);
    assert_eq!(read(text, "--where 2=Q --value 3 --unicode-defaults"), expected);
    says(
        read(text, "--value 3:str? --unicode-defaults"),
        false,
        &["a.txt:3:", "another property", "--where"],
    );
}

#[test]
fn what_is_no_default_is_named() {
    let flags = "--value 2 --unicode-defaults";
    says(read("# @missing: 0..FF; <code point>\n41; a\n", flags), false, &["a.txt:1:20", "is a rule"]);
    says(read("# @missing: FF..0; a\n41; a\n", flags), false, &["a.txt:1:13", "not a range of code points"]);
    says(read("# @missing:\n41; a\n", flags), false, &["a.txt:1:12", "no code points"]);
    says(read("41; a\n", flags), true, &["has no defaults"]);
    says(generate("a.txt", "41\n", "--unicode-defaults"), false, &["only for keys in hex"]);
}

#[test]
fn seeded_files_agree_with_an_array() {
    let mut random = Random(44);
    for _ in 0..20 {
        let (mut text, mut model) = (String::new(), [None; 64]);
        for _ in 0..4 {
            let (first, len, value) = (random.below(40), random.below(24), ["a", "b", "c"][random.below(3)]);
            text += &format!("# @missing: {first:x}..{:x}; {value}\n", first + len);
            model[first..=first + len].fill(Some(value));
        }
        for (start, value) in [(40, "a"), (0, "b"), (20, "c")] {
            let (first, len) = (start + random.below(10), random.below(10));
            text += &format!("{first:x}..{:x}; {value}\n", first + len);
            model[first..=first + len].fill(Some(value));
        }
        let expected: Vec<_> =
            ('\0'..).zip(model).filter_map(|(key, value)| Some((key..=key, value?))).collect();
        assert_eq!(read(&text, "--value 2 --unicode-defaults"), ranges(&expected), "{text}");
    }
}
