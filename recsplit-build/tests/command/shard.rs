//! Construction in steps.

use crate::Folder;
use std::fs;

/// Signs `a.txt` and `b.txt` apart.
const SIGN: &str = r#"job="--keys $("$0" shard count $reading a.txt b.txt) $shape"
"$0" shard sign $job $reading a.txt > a.signed
"$0" shard sign $job $reading < b.txt > b.signed"#;

fn signed(keys: &[String], shape: &str, reading: &str) -> (Folder, String) {
    let folder = Folder::new();
    let (a, b) = keys.split_at(keys.len() / 3);
    [("a.txt", a), ("b.txt", b), ("keys.txt", keys)]
        .iter()
        .for_each(|(name, keys)| folder.write(name, &keys.join("\n")));
    let prelude = format!("shape='{shape}' reading='{reading}'\n{SIGN}\n");
    (folder, prelude)
}

fn numbers(len: usize) -> Vec<String> {
    (0..len).map(|number| number.to_string()).collect()
}

#[test]
fn the_steps_give_the_bytes_of_build() {
    for algorithm in ["recsplit", "consensus", "displace", "peel", "sweep"] {
        for (len, more, reading) in
            [(0, "", ""), (2, "", "--integers"), (230_000, "", ""), (9000, "--test-shard-keys 2000", "")]
        {
            let (folder, prelude) =
                signed(&numbers(len), &format!("--algorithm {algorithm} {more}"), reading);
            folder.script(&format!(
                r#"{prelude} "$0" build keys.txt -o built $shape $reading
                "$0" shard solve $job b.signed a.signed | "$0" shard merge $job -o merged; cmp built merged"#
            ));
        }
    }
}

#[test]
fn shards_are_solved_apart_and_merged_in_any_order() {
    let (folder, prelude) = signed(&numbers(5000), "--test-shard-keys 2000", "");
    folder.script(&format!(
        r#"{prelude} for n in 0 1 2; do cat a.signed b.signed | "$0" shard solve $job --shard $n > $n; done
        "$0" shard merge $job -o merged 2 0 1; "$0" build keys.txt -o - $shape | cmp - merged"#
    ));
    let job = "--keys 5000 --test-shard-keys 2000";
    let mut bytes = fs::read(folder.path("1")).unwrap();
    fs::write(folder.path("short"), &bytes[..100]).unwrap();
    bytes[50] ^= 1;
    fs::write(folder.path("damaged"), bytes).unwrap();
    for (arguments, message) in [
        ("0 2", "keys, not 5000: blocks are missing"),
        ("0 1 2 1", "1: shard 1 is there twice"),
        ("0 short 2", "short: the block at byte 0 is cut short"),
        ("0 damaged 2", "damaged: the block at byte 0 is damaged"),
        ("a.signed", "is not from `recsplit shard solve` with these options"),
        ("0 1 2 --leaf-size 7", "is not from `recsplit shard solve` with these options"),
        ("keys.txt", "is not from `recsplit shard solve`"),
        ("0 1 2 --attempt 16", "none of 16 seeds worked"),
    ] {
        let error = folder.run(&format!("shard merge {job} -o out {arguments}"), 1);
        assert!(error.contains(message) && !folder.path("out").exists(), "{error}");
    }
    assert!(folder.run(&format!("shard solve {job} --shard 3"), 2).contains("the last is 2"));
}

#[test]
fn all_blocks_have_one_type_of_key() {
    let (folder, prelude) = signed(&numbers(5000), "--test-shard-keys 2000", "--integers");
    folder.script(&format!(
        r#"{prelude} "$0" shard solve $job $reading a.signed b.signed > integers
        "$0" shard merge $job $reading -o merged integers; "$0" build keys.txt -o - $shape $reading | cmp - merged
        "$0" shard sign $job b.txt > b.text; "$0" shard solve $job b.text > strings"#
    ));
    for (arguments, message) in [
        ("solve a.signed b.text", "b.text: the block at byte 0 was signed without --integers"),
        ("solve --integers b.text", "b.text: the block at byte 0 was signed without --integers"),
        ("merge -o out strings integers", "integers: the block at byte 0 was signed with --integers"),
        ("merge -o out --sized integers", "integers: the block at byte 0 was signed with --integers"),
    ] {
        let error = folder.run(&format!("shard {arguments} --keys 5000 --test-shard-keys 2000"), 1);
        assert!(error.contains(message), "{error}");
    }
}

/// Prints the keys that failed the first attempt.
const FIND: &str = r#""$0" shard solve $job a.signed b.signed > solved
status=0; "$0" shard merge $job -o out solved > signature || status=$?
test $status = 3; test ! -e out
"$0" shard find $job $reading --signature $(cat signature) a.txt b.txt > found"#;

#[test]
fn a_duplicate_is_found() {
    for shape in ["", "--test-shard-keys 2000"] {
        let (folder, prelude) = signed(&[numbers(5000), vec!["12".into(); 3]].concat(), shape, "");
        folder.script(&(prelude + FIND));
        assert_eq!(folder.read("found"), "3132\t\"12\"\n".repeat(2));
    }
}

#[test]
fn a_collision_leads_to_the_next_attempt() {
    // A word equal to the salt zeroes the product.
    let salt = i128::from(recsplit_engine::format::mix::salt(0));
    let (folder, prelude) =
        signed(&[5, salt | 1 << 64, salt | 2 << 64].map(|it| it.to_string()), "", "--integers");
    folder.script(&format!(
        r#"{prelude} {FIND}; test $(sort -u found | wc -l) = 2; job="$job --attempt 1"
        "$0" shard sign $job $reading keys.txt | "$0" shard solve $job | "$0" shard merge $job -o out
        "$0" build keys.txt $reading -o - | cmp - out"#
    ));
}

#[test]
fn a_wrong_count_is_not_taken_for_bad_luck() {
    let folder = Folder::new();
    let job = "--keys 1000 --algorithm peel";
    folder.script(&format!(r#""$0" shard sign {job} keys.txt | "$0" shard solve {job} > solved"#));
    assert!(folder.run(&format!("shard merge {job} -o out solved"), 1).contains("hold 5000 keys, not 1000"));
}

#[test]
fn repeated_blocks_are_called_so() {
    let (folder, prelude) = signed(&numbers(3000), "", "");
    folder.script(&format!(r#"{prelude} "$0" shard solve $job a.signed b.signed a.signed > solved"#));
    assert!(
        folder
            .run("shard merge --keys 3000 -o out solved", 1)
            .contains("4000 keys, not 3000: blocks are repeated")
    );
}
