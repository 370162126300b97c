//! Every macro against `HashMap`, on members and on what is nearly one.
// The keys hold "\00", a NUL and a digit.
#![allow(clippy::octal_escapes)]
#![forbid(long_running_const_eval)]

use recsplit::*;
use std::collections::HashMap;
use test_support::near_misses;

trait Sample: Key {
    fn bytes(&self) -> Vec<u8>;
    /// Calls `visit` if the bytes are a key of this type.
    fn with_query(bytes: &[u8], visit: impl FnOnce(&Self::Borrowed<'static>));
}

impl Sample for &'static str {
    fn bytes(&self) -> Vec<u8> {
        self.as_bytes().into()
    }

    fn with_query(bytes: &[u8], visit: impl FnOnce(&str)) {
        if let Ok(text) = core::str::from_utf8(bytes) {
            visit(text);
        }
    }
}

impl Sample for &'static [u8] {
    fn bytes(&self) -> Vec<u8> {
        self.to_vec()
    }

    fn with_query(bytes: &[u8], visit: impl FnOnce(&[u8])) {
        visit(bytes);
    }
}

impl Sample for u64 {
    fn bytes(&self) -> Vec<u8> {
        self.to_le_bytes().into()
    }

    fn with_query(bytes: &[u8], visit: impl FnOnce(&u64)) {
        if let Ok(bytes) = bytes.try_into() {
            visit(&u64::from_le_bytes(bytes));
        }
    }
}

type Finder<'a, K> = &'a dyn Fn(&<K as Key>::Borrowed<'static>) -> Option<usize>;

fn check<K: Sample>(keys: &[K], ignore_case: bool, finders: &[Finder<'_, K>]) {
    let normal = |bytes: &[u8]| if ignore_case { bytes.to_ascii_lowercase() } else { bytes.to_vec() };
    let model: HashMap<Vec<u8>, usize> = keys.iter().map(|key| normal(&key.bytes())).zip(0..).collect();
    for bytes in keys.iter().flat_map(|key| near_misses(&key.bytes())) {
        let expected = model.get(&normal(&bytes)).copied();
        K::with_query(&bytes, |query| {
            for (number, find) in finders.iter().enumerate() {
                assert_eq!(find(query), expected, "finder {number} on {}", bytes.escape_ascii());
            }
        });
    }
}

include!(concat!(env!("OUT_DIR"), "/properties.rs"));

#[test]
fn three_hundred_gates_need_no_higher_recursion_limit() {
    assert!(GATED.values().copied().eq((0..300).filter(|i| i % 3 > 0)));
    assert!((0..300).all(|i| GATED.get(&i.to_string()) == (i % 3 > 0).then_some(&i)));
}
