//! The largest lookups and searches in constants that the guide promises stay within the compiler's limit.

use recsplit_build::Table;
use test_scratch::Scratch;

fn run(name: &str, items: &str, main: &str) {
    let scratch = Scratch::with_recsplit(env!("CARGO_TARGET_TMPDIR"), name);
    scratch.write(
        "src/main.rs",
        &format!("#![forbid(long_running_const_eval)]\n{items}\nfn main() {{ {main} }}"),
    );
    scratch.run(&[]);
}

#[test]
#[ignore = "it is large"]
fn the_most_constants_make_a_table() {
    let entries: String =
        (0..10_000).map(|i| format!("(\"https://example.org/assets/{i}/index.html\",).0 => {i},")).collect();
    let table = format!(
        "static MAP: recsplit::Map<&str, usize> = recsplit::recsplit_map! {{ #![recsplit(ignore_ascii_case)] {entries} }};"
    );
    let main = r#"
        let found = |i: usize| MAP.get(&format!("HTTPS://example.org/assets/{i}/index.html")).copied();
        assert!((0..11_000).all(|i| found(i) == (i < 10_000).then_some(i)));
    "#;
    run("most-constants", &table, main);
}

#[test]
#[ignore = "it is large"]
fn constants_look_up_many_similar_keys() {
    // Alike but for their middles, which is the worst for a lookup that compares them one by one.
    let url = |i: usize| format!("https://example.org/a/long/path/{i:06}/");
    let hashed = Table::set("HASHED").entries((0..100_000).map(url)).to_source().unwrap();
    // A megabyte of keys, which the guide promises for every table.
    let keys = (0..(1 << 20) / url(0).len()).map(url);
    let scanned = Table::set("SCANNED").entries(keys).ordered(true).to_source().unwrap();
    let main = r#"
        const FOUND: [bool; 3] = [
            HASHED.contains_const("https://example.org/a/long/path/099999/"),
            HASHED.contains_const("https://example.org/a/long/path/100000/"),
            SCANNED.contains_const("https://example.org/a/long/path/100000/"),
        ];
        assert_eq!(FOUND, [true, false, false]);
    "#;
    run("similar-keys", &(hashed + &scanned), main);
}
