//! The lookup of a C header, for a file that keeps its keys in a word list of its own, and may be compiled as C89.
//!
//! The forms' hashes and slots come from the templates in `c`, and `check.txt` adds two functions to them:
//!
//! ```text
//! own_index(key, len, &row)                              the only entry that the key can be
//! own_check(key, len, row, place, stored, stored_len)    0 if it is the key that is stored there
//! ```
//!
//! The form `rows` stores no rows here, since they would be a second copy of each key. Its check reads the stored key itself
//! without a branch, and for that needs eight bytes of even a short one. A pool has room for that. A string of the user's
//! has none, so without a pool an array has the first eight bytes of each.
//!
//! Such a file may stand in the middle of any program, so it includes no header. `start.txt` has what it needs of C99's, and
//! `dialect` rewrites the rest to use that.

mod dialect;

pub use dialect::named;

use super::c::{self, C, arrays};
use super::sheet::{Array, Targets};
use super::template::Blanks;
use recsplit_engine::{keys::KeyList, table::Table};

const START: &str = include_str!("start.txt");
const CHECK: &str = include_str!("check.txt");
/// The bytes that the check reads from the start of a key.
const READABLE: usize = 8;
/// The last key of a pool has a byte and its zero.
const MARGIN: usize = READABLE - 2;
/// The arrays that hold the keys, which the word list has instead.
const COPIES_OF_KEYS: [&str; 4] = ["ROWS", "CASES", "OFFSETS", "KEYS"];

/// The arrays and functions for a table of strings, none of them empty. `listed` is the word list, which may go into a pool.
///
/// Each name that they declare starts with `recsplit_` and `name`, in small letters or in capitals.
pub fn lookup(name: &str, table: &Table, keys: &KeyList, listed: &[&[u8]], has_pool: bool) -> String {
    let mut blanks = Blanks::default();
    // The check needs its own way to ignore case, which rows otherwise store.
    ["word_list", "compares_words"].into_iter().for_each(|flag| blanks.flag(flag, true));
    let mut sheet = super::sheet_of_keys(C::new(name), blanks, table, keys);
    sheet.blanks.flag("folds_words", sheet.blanks.is_on("ignores_case"));
    sheet.arrays.retain(|array| !COPIES_OF_KEYS.contains(&&*array.name));
    sheet.blanks.flag("pool", has_pool);
    if has_pool {
        sheet.arrays.push(pool(listed));
    } else if sheet.blanks.is_on("rows") {
        let start =
            |key: &&[u8]| std::array::from_fn::<u8, READABLE, _>(|at| key.get(at).copied().unwrap_or(0));
        sheet.targets = if sheet.blanks.is_on("small") { Targets::Large } else { Targets::All };
        sheet.array(
            "STARTS",
            "The first eight bytes of each key in the word list.",
            &listed.iter().flat_map(start).collect::<Vec<u8>>(),
        );
    }
    let definition = |it: &Array| {
        let (name, len) = (sheet.syntax.constant(&it.name), arrays::len(it));
        format!("/* {} */\nstatic const unsigned char {name}[{len}] ={}", it.about, arrays::initialiser(it))
    };
    let is_large = named("OWN_LARGE", name);
    let definitions = arrays::for_their_targets(&sheet.arrays, &is_large, &definition);
    let mut blanks = sheet.blanks;
    blanks.set("definitions", definitions);
    blanks.set("parameters", "const char *key, size_t len");
    blanks.set("on_large_targets", "");
    blanks.flag("needs_64_bits", !blanks.is_on("small") && (blanks.is_on("rows") || blanks.is_on("wide")));
    let form = if blanks.is_on("rows") { c::ROWS } else { c::PIECES };
    let (large, small) = CHECK.split_once("@small\n").expect("the check has a part for each form");
    let small = if blanks.is_on("small") { [c::SMALL, small].concat() } else { String::new() };
    let functions = [c::BITS, c::STORED, form, large, &small].concat().replace(arrays::IS_LARGE, "OWN_LARGE");
    let [start, functions] = [START, &functions].map(|template| blanks.fill(&named(template, name)));
    start + &dialect::rewrite(&functions, name)
}

fn pool(strings: &[&[u8]]) -> Array {
    Array {
        targets: Targets::All,
        name: "POOL".into(),
        about: "The keys, each with a zero after it.".into(),
        bytes: strings
            .iter()
            .flat_map(|string| string.iter().copied().chain([0]))
            .chain([0; MARGIN])
            .collect(),
        is_text: false,
        strings: strings.iter().map(|string| string.len() + 1).chain([MARGIN]).collect(),
        element_len: 1,
    }
}
