//! What every form is built from.

use crate::displace::Load;
use crate::keys::Strings;
use crate::recsplit::Parameters;
use crate::signatures::kernel::Reading;
use crate::tasks::Resources;

/// The algorithm of a layout.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Displace(Load),
    RecSplit(Parameters),
}

pub struct Job<'a> {
    /// They are distinct, and only a standalone table may have none. A key that is no string has the 16 bytes of its integer.
    pub keys: &'a Strings,
    pub are_strings: bool,
    pub ignores_case: bool,
    /// Whether the entries must be in the order of the keys.
    pub is_ordered: bool,
    pub method: Method,
    pub resources: Resources,
}

impl Job<'_> {
    /// The reading that hashes all of a key.
    pub fn whole(&self) -> Reading {
        if self.are_strings { Reading::Whole { fold: self.ignores_case } } else { Reading::Word }
    }
}
