//! The keys of the tables, for both `build.rs` and the checks. The golden files depend on them.
//!
//! The last key of each list is left out of its tables, and key `i` has the value `i`.

pub const SHORT: [&str; 6] = ["", "a", "if", "else", "continue", "continuE"];
pub const PAIR: [&str; 5] = ["é", "\0", "nine byte", "fifteen bytes..", "fifteen bytes!."];
pub const LONG: [&str; 4] =
    ["x", "sixteen bytes...", "a key that takes three blocks of sixteen", "sixteen bytes..!"];
pub const FOLDED_SHORT: [&str; 4] = ["Get", "PUT", "@", "`"];
pub const FOLDED_LONG: [&str; 4] =
    ["Select", "current_time", "A Key That Takes Three Blocks Of Sixteen", "selec"];
/// Too alike for the cheap hashes that ignore case.
pub const FOLDED_ALIKE: [&str; 4] = ["[", "{", "Word", "]"];
pub const BYTES: [&[u8]; 4] = [b"", b"\xff\0", b"\0\xff", b"\xff"];
pub const U8: [u8; 4] = [0, 7, 255, 1];
pub const I32: [i32; 4] = [i32::MIN, -1, 0x0102_0304, 0x0403_0201];
pub const U64: [u64; 4] = [1, 1 << 32, u64::MAX, 0];
pub const U128: [u128; 4] = [1, 1 << 64, u128::MAX, 1 << 96];
pub const USIZE: [usize; 4] = [1, 256, 65_535, 0];
pub const ISIZE: [isize; 4] = [-1, 1, -32_768, 0];
pub const CHAR: [char; 4] = ['a', 'é', '\u{10ffff}', 'b'];
pub const BOOL: [bool; 2] = [true, false];
pub const TUPLE: [(&str, isize, char); 4] = [("ab", -1, 'c'), ("a", 1, 'b'), ("", 0, '\0'), ("ab", 1, 'c')];
pub const CUSTOM: [(usize, i16, &str); 4] = [(1, -2, "a"), (256, 1, ""), (0, 0, "b"), (1, -2, "b")];

/// The salts of the first eight seeds. A key whose low half is one defeats that seed's hash.
const SALTS: [u64; 8] = [
    0x1fbf_a51b_a591_5574,
    0x93d7_a3eb_3ecc_87a0,
    0xd067_ed8f_3af4_3a4a,
    0xc28c_1093_2ec2_f326,
    0x499a_c692_8d0b_0458,
    0xc005_0e83_66e2_be07,
    0x7518_0ac3_3e66_b068,
    0x6f7f_6aa3_842d_acdb,
];

/// Keys that only XXH3 tells apart.
pub const HOSTILE: [u128; 19] = {
    let mut keys = [0; 19];
    (keys[16], keys[17]) = (1, 1 << 64);
    let mut at = 0;
    while at < 16 {
        keys[at] = SALTS[at / 2] as u128 | (at as u128 % 2 + 1) << 64;
        at += 1;
    }
    keys
};

/// Enough keys for buckets in both layouts.
pub const MANY: u16 = 300;
/// Enough keys for 64-bit signatures, and for an array of more than 65,535 bits.
pub const VERY_MANY: u16 = 16_400;

/// One of many strings, from 4 to 20 bytes.
pub fn text(number: u16, buffer: &mut [u8; 20]) -> &str {
    *buffer = *b"0000 and some letter";
    for (digit, shift) in buffer.iter_mut().zip([12, 8, 4, 0]) {
        *digit = b'a' + (number >> shift & 15) as u8;
    }
    core::str::from_utf8(&buffer[..4 + usize::from(number % 17)]).unwrap_or("")
}

/// The name, leaf size, bucket size, load factor, keys per index and keys of each bare function.
pub const FUNCTIONS: [(&str, usize, usize, f64, usize, u16); 8] = [
    ("empty", 8, 100, 1.0, 1, 0),
    ("one", 8, 100, 1.0, 1, 1),
    ("default", 8, 100, 1.0, 1, 3000),
    ("small_buckets", 5, 5, 1.0, 1, 1000),
    ("large_leaves", 12, 9, 1.0, 1, 1000),
    ("large_buckets", 4, 2000, 1.0, 1, 3000),
    ("non_minimal", 8, 100, 0.8, 1, 1000),
    ("k_perfect", 8, 100, 1.0, 3, 1000),
];

/// The name, Consensus's bits a key if it is that, and the keys of each function in parts.
pub const OF_PARTS: [(&str, Option<f64>, u16); 9] = [
    ("consensus", Some(1.5), 3000),
    ("consensus_tight", Some(1.46), 3000),
    ("consensus_few", Some(2.0), 21),
    ("displace", None, 3000),
    ("displace_none", None, 0),
    ("peel", None, 3000),
    ("peel_one", None, 1),
    ("consensus_none", Some(1.5), 0),
    ("peel_none", None, 0),
];

/// The keys of each function that is swept in one part.
pub const SWEPT: [u16; 3] = [0, 21, 3000];

/// Enough integers for two parts of Consensus, Displace and Peel, and then of Sweep.
pub const IN_PARTS: u32 = 220_000;
pub const IN_SWEPT_PARTS: u32 = 1 << 18;

pub const KEYWORDS: [&str; 4] = ["if", "else", "continue", "elsE"];

/// For each table of rows: its name, its keys, the bytes that they are cut to, whether it is `fastest`, and whether it is
/// ordered and ignores case.
pub const ROWS: [(&str, u16, usize, bool, bool); 5] = [
    ("NARROW", MANY, 8, true, false),
    ("MEDIUM", MANY, 15, true, false),
    ("WIDE", 60, 20, false, false),
    ("FASTEST_ORDERED", MANY, 20, true, true),
    ("FAST_ORDERED", MANY, 20, false, true),
];

/// The keys of each function in shards.
pub const IN_SHARDS: u16 = 2900;

/// The rows of the range tables, given how to make a key of a number: 200 that lie close together, then ever wider gaps.
pub fn ranges<K>(len: u32, key: fn(u32) -> K) -> impl Iterator<Item = (K, K, u8)> {
    (0..len).map(move |row| {
        let first = if row < 200 { 4 * row + 2 } else { 7 * row * row };
        (key(first), key(first + row % 3), (row % 7) as u8)
    })
}

pub const RANGE_CHAR: (u32, fn(u32) -> char) = (300, |number| char::from_u32(number).unwrap());
pub const RANGE_U32: (u32, fn(u32) -> u32) = (300, |number| number * 6000);
pub const RANGE_I128: (u32, fn(u32) -> i128) = (300, |number| (i128::from(number) - 1000) << 100);
pub const RANGE_ISIZE: (u32, fn(u32) -> isize) = (200, |number| number as isize - 300);

pub type Lists =
    (&'static [char], Option<&'static [&'static str]>, &'static [isize], &'static [f64], &'static [bool]);

pub const LISTS: [(u8, Lists); 3] = [
    (1, (&['é', char::MAX], Some(&["größer", "", "a"]), &[-300, 2], &[-0.5], &[])),
    (2, (&[], None, &[-300, 2], &[f64::INFINITY, 1e300], &[true, false])),
    (200, (&['a'], Some(&[]), &[], &[], &[true])),
];

/// The name, the entries, the fingerprint bits and the length of every value, if they have one, of each map file.
pub const MAP_FILES: [(&str, u16, Option<u32>, Option<usize>); 6] = [
    ("empty", 0, None, None),
    ("exact", 900, None, None),
    ("fixed_values", 300, None, Some(2)),
    ("fingerprints", 300, Some(13), None),
    ("only_values", 300, Some(0), Some(3)),
    ("long_hash", 100, None, None),
];

/// The first four defeat the quick hashes in the file `long_hash`.
pub fn map_key<'a>(file: &str, number: u16, buffer: &'a mut [u8; 20]) -> &'a [u8] {
    if file != "long_hash" || number >= 4 {
        return text(number, buffer).as_bytes();
    }
    buffer[..16].copy_from_slice(&HOSTILE[usize::from(number)].to_le_bytes());
    &buffer[..16]
}

pub fn map_value(number: u16, len: Option<usize>) -> &'static [u8] {
    let letters = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    &letters[usize::from(number % 29)..][..len.unwrap_or(usize::from(number % 31))]
}
