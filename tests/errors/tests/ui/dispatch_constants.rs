#![allow(non_upper_case_globals)]
use recsplit::recsplit_match;

const _GET: &str = "get";
const get: &[u8] = b"get";

fn text(word: &str) -> u8 {
    recsplit_match!(#![recsplit(ignore_ascii_case)] match word { "a" => 1, _GET => 2, _ => 0 })
}

fn bytes(word: &[u8]) -> u8 {
    recsplit_match!(#![recsplit(ignore_ascii_case)] match word { get => 2, _ => 0 })
}

fn array(tag: &[u8; 4]) -> u8 {
    recsplit_match!(match tag { b"RIF" => 1, _ => 0 })
}

fn main() {}
