//! Streams of queries. All but the cycle are too long for a branch predictor to learn.

use crate::project::{bench_dir, cargo, run};
use bench_keys::{Random, ignores_case};
use std::collections::HashSet;
use std::path::Path;

const LEN: usize = 1 << 18;

/// Each mix, with its share of misses in percent.
pub const MIXES: [(&str, usize); 3] = [("hits", 0), ("half misses", 50), ("90% misses", 90)];

/// The mix that asks for the same few keys in the same order, as a server does for the headers of its requests.
pub const CYCLE: &str = "cycle";
const FEW: usize = 24;

/// The usual keys, if the set lists them first, or else some at random.
pub fn few<K: Clone>(set: &str, keys: &[K]) -> Vec<K> {
    let mut random = Random(6);
    match set {
        "headers" | "mail" => keys[..FEW].to_vec(),
        _ => (0..FEW).map(|_| random.pick(keys).clone()).collect(),
    }
}

pub fn cycle<K>(few: &[K]) -> impl Iterator<Item = &K> {
    few.iter().cycle().take(LEN)
}

/// Half of the misses lie among the members, and half anywhere.
pub fn integers(keys: &[u32], misses: usize) -> Vec<u32> {
    let mut random = Random(3);
    let query = |_| {
        let (mut query, is_miss) = (*random.pick(keys), random.below(100) < misses);
        let is_near = random.below(2) == 0;
        while is_miss && keys.binary_search(&query).is_ok() {
            query = if is_near { random.pick(keys).wrapping_add(1) } else { random.word() as u32 };
        }
        query
    };
    (0..LEN).map(query).collect()
}

/// Each mix for a set of strings, by name.
pub fn of_strings(
    set: &str,
    keys: &[String],
    dictionary: &[String],
    identifiers: &str,
) -> Vec<(&'static str, String)> {
    let mut mixes =
        Vec::from(MIXES.map(|(mix, misses)| (mix, strings(keys, dictionary, misses, ignores_case(set)))));
    let few = few(set, keys);
    if set == "headers" {
        mixes.push(("usual hits", strings(&few, dictionary, 0, false)));
    }
    mixes.push((CYCLE, cycle(&few).flat_map(|key| [key.as_str(), "\n"]).collect()));
    mixes.push(("identifiers", identifiers.into()));
    mixes
}

/// The queries, a line end after each, as they would lie in a lexer's input. Half of the misses are
/// members with one letter changed, and half are other words.
pub fn strings(keys: &[String], dictionary: &[String], misses: usize, mix_case: bool) -> String {
    let members: HashSet<String> = keys.iter().map(|key| key.to_ascii_lowercase()).collect();
    let mut random = Random(4);
    let mut stream = String::new();
    for _ in 0..LEN {
        let mut query = random.pick(keys).clone();
        let is_miss = random.below(100) < misses;
        while is_miss && members.contains(&query.to_ascii_lowercase()) {
            let at = random.below(query.len());
            if random.below(2) == 0 {
                query.clone_from(random.pick(dictionary));
            } else if query.as_bytes()[at].is_ascii() {
                query.replace_range(at..=at, &char::from(b'a' + random.below(26) as u8).to_string());
            }
        }
        if mix_case && random.below(2) == 0 {
            query.make_ascii_uppercase();
        }
        stream.extend([&query, "\n"]);
    }
    stream
}

/// The identifiers in the source of `syn`, in their order, without its comments.
pub fn identifiers() -> String {
    let metadata = run(&mut cargo(bench_dir(), "metadata --format-version 1"));
    let manifest = metadata
        .split('"')
        .find(|it| it.contains("/syn-3") && it.ends_with("Cargo.toml"))
        .expect("syn is a dependency");
    let entries = Path::new(manifest).with_file_name("src").read_dir().unwrap();
    let mut files: Vec<_> =
        entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_file()).collect();
    files.sort();
    let source: String = files.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect();
    let code = source.lines().filter_map(|line| line.split("//").next());
    let words = code.flat_map(|line| line.split(|it: char| !it.is_alphanumeric() && it != '_'));
    words.filter(|word| word.starts_with(|it: char| !it.is_numeric())).flat_map(|word| [word, "\n"]).collect()
}
