//! The key sets, for both `build.rs` and the tests. No two keys differ only in case.

use test_support::Random;

/// Enough for every layout to group them.
const MANY: usize = 17_000;

pub fn keys(shape: &str) -> Vec<String> {
    let lone =
        |from: usize| (from..from + 1000).map(|len| "Xy".chars().cycle().take(len).collect::<String>());
    let megabyte = || ["é".repeat(1 << 19)];
    match shape {
        "lone" => lone(0).collect(),
        "lone_among_many" => Random(1).strings(MANY, 12).into_iter().chain(lone(5)).collect(),
        "megabyte" => Random(2).strings(400, 7).into_iter().chain(megabyte()).collect(),
        "megabyte_among_many" => Random(3).strings(MANY, 20).into_iter().chain(megabyte()).collect(),
        "one_byte_apart" => {
            let key = |len: usize, at: usize| "a".repeat(at) + "Q" + &"a".repeat(len - at - 1);
            (1..=82).flat_map(|len| (0..len).map(move |at| key(len, at))).collect()
        }
        "numbered" => (0..MANY).map(|number| format!("Key{number:05}")).collect(),
        "gaps" => {
            [3, 9, 40, 300].iter().flat_map(|&len| (0..99).map(move |it| format!("{it:Z>len$}"))).collect()
        }
        // The quickest hash of a long key multiplies its words, and so misses what stands beside a word of zeros.
        "zeros" => {
            (0..300).map(|it| format!("{}{it:08}{}", "\0".repeat(8), "\0".repeat(it % 3 * 24))).collect()
        }
        _ => vec![String::new(), "A Key Of Over Sixteen Bytes".into()],
    }
}
