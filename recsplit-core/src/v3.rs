//! What generated code of format 3 names: a module for each form, and what the forms are made of.
//!
//! A file calls only functions, and names no field. So whatever changes behind these names, an adapter here can keep
//! them. Once the format is released it gains no name: a release that needs another takes a new number.
//!
//! Each form's `new` gives the table's keys. Its last argument is all keys, or else `_samples` of them as the user wrote
//! them, only for the compiler to check against `K`. A form whose lookup is a function also has what that function calls.
#![allow(missing_docs)]

use crate::format::directory::List;
use crate::forms::scalars::ScalarKeys;
use crate::forms::strings::{Find, InConstant, Stored, StringKeys};

pub use crate::displace::{Parts, Pilots, WideLeaf, WidePilots};
pub use crate::format::directory::Directory;
pub use crate::format::group::{Group, Part};
pub use crate::format::shape::Level;
pub use crate::forms::Keys;
pub use crate::hash::Hash;
pub use crate::key::fit::holding;
pub use crate::ranges::Runs;
pub use crate::recsplit::{Forest, Shallow, Single, Tree};
pub use crate::store::{
    AlignedBytes, Ascii, Blob, Column, Found, Groups, Numbers, Ordered, Pool, Strings, Text, bools, chars,
    ints, slice,
};
pub use crate::sweep::Sweep;
pub use crate::table::str_list::new as str_list;
// In edition 2015, `::core` is not there.
pub use core::{assert, include_bytes, include_str, option::Option};

/// The constructor of the forms that keep nothing but their function and their strings.
mod stored_strings {
    use super::{Find, InConstant, Keys, Stored, StringKeys, Strings};

    pub const fn new<K>(
        len: usize,
        find: Find,
        strings: Strings,
        ignores_case: bool,
        _samples: &[K],
    ) -> Keys<K> {
        Keys::of_strings(len, StringKeys::new(find, Stored::strings(strings, ignores_case, InConstant::Scan)))
    }
}

pub mod empty {
    use super::Keys;

    pub const fn new<K>(_samples: &[K]) -> Keys<K> {
        Keys::EMPTY
    }
}

pub mod dense {
    use super::{Keys, ScalarKeys};
    use crate::{bits::Filled, forms::dense::Dense};

    pub const fn new<K>(least: u64, entries: &'static [u8], keys: &'static [K]) -> Keys<K> {
        Keys::of_scalars(
            keys.len(),
            ScalarKeys {
                dense: Some(Dense { least, entries: Filled::chunks(entries) }),
                array: keys,
                ..ScalarKeys::EMPTY
            },
        )
    }
}

pub mod integers {
    use super::{Keys, ScalarKeys};
    use crate::{bits::Filled, forms::integers::Integers};

    pub const fn new<K>(multiplier: u64, pilots: &'static [u8], keys: &'static [K]) -> Keys<K> {
        Keys::of_scalars(
            keys.len(),
            ScalarKeys {
                integers: Some(Integers::new(multiplier, Filled::new(pilots), keys)),
                array: keys,
                ..ScalarKeys::EMPTY
            },
        )
    }
}

pub mod key_array {
    use super::{Found, Keys, ScalarKeys};
    pub use crate::forms::key_array::candidate;

    pub const fn new<K>(candidate: fn(u128) -> Found, keys: &'static [K]) -> Keys<K> {
        Keys::of_scalars(keys.len(), ScalarKeys::new(candidate, keys))
    }
}

pub mod rows {
    pub use super::stored_strings::new;
    use super::{Find, InConstant, Keys, Stored, StringKeys, Strings, WidePilots};
    use crate::forms::rows::Direct;
    pub use crate::forms::rows::Rows;

    /// For so many keys that a constant needs the index.
    pub const fn with_wide_pilots<K>(
        rows: &'static Rows<WidePilots>,
        len: usize,
        find: Find,
        strings: Strings,
        ignores_case: bool,
        _samples: &[K],
    ) -> Keys<K> {
        Keys::of_strings(
            len,
            StringKeys::new(find, Stored::strings(strings, ignores_case, InConstant::Rows(rows))),
        )
    }

    /// Only for 64-bit targets.
    pub const fn direct<K>(
        multiplier: u64,
        shift: u32,
        slots: &'static [u8],
        len: usize,
        strings: Strings,
        _samples: &[K],
    ) -> Keys<K> {
        let stored = Stored::strings(strings, false, InConstant::Scan);
        Keys::of_strings(
            len,
            StringKeys { direct: Some(Direct::new(multiplier, shift, slots)), stored, ..StringKeys::EMPTY },
        )
    }
}

pub mod bytes {
    pub use super::key_array::new as of_scalars;
    pub use super::stored_strings::new;
    pub use crate::format::bytes::byte;
    pub use crate::forms::bytes::Bytes;
}

pub mod by_length {
    use super::{Find, Hash, InConstant, Keys, Stored, StringKeys, Strings};
    pub use crate::forms::by_length::ByLength;

    pub const fn new<K>(
        index: &'static ByLength,
        hash: Hash,
        len: usize,
        find: Find,
        strings: Strings,
        ignores_case: bool,
        _samples: &[K],
    ) -> Keys<K> {
        let in_constant =
            if let Hash::Ends(salt) = hash { InConstant::ByLength(index, salt) } else { InConstant::Scan };
        Keys::of_strings(len, StringKeys::new(find, Stored::strings(strings, ignores_case, in_constant)))
    }
}

pub mod grouped {
    pub use super::stored_strings::new;
    pub use crate::forms::grouped::find;
}

pub mod pooled {
    pub use super::stored_strings::new;
    pub use crate::forms::pooled::find;
}

pub mod fingerprints {
    use super::{Find, Found, Keys, ScalarKeys, Stored, StringKeys};
    pub use crate::forms::fingerprints::{confirm, find};
    pub use crate::forms::key_array::candidate;

    /// A table's own lookup, for each kind of key.
    #[derive(Clone, Copy, Debug)]
    pub struct Lookup(Kind);

    #[derive(Clone, Copy, Debug)]
    enum Kind {
        Strings(Find),
        Scalars(fn(u128) -> Found),
        Custom(fn(u128) -> Found),
    }

    pub const fn of_strings(find: Find) -> Lookup {
        Lookup(Kind::Strings(find))
    }

    pub const fn of_scalars(find: fn(u128) -> Found) -> Lookup {
        Lookup(Kind::Scalars(find))
    }

    /// Such keys hash themselves. A debug build keeps the samples, to check that.
    pub const fn of_custom(find: fn(u128) -> Found) -> Lookup {
        Lookup(Kind::Custom(find))
    }

    pub const fn new<K>(len: usize, Lookup(kind): Lookup, samples: &'static [K]) -> Keys<K> {
        match kind {
            Kind::Strings(find) => Keys::of_strings(len, StringKeys::new(find, Stored::NOTHING)),
            Kind::Custom(find) if cfg!(debug_assertions) => {
                Keys::of_scalars(len, ScalarKeys::new(find, samples))
            }
            Kind::Custom(find) | Kind::Scalars(find) => Keys::of_scalars(len, ScalarKeys::new(find, &[])),
        }
    }
}

pub mod swept {
    use super::{Keys, ScalarKeys};
    pub use crate::forms::swept::Swept;

    pub const fn new<K>(swept: &'static Swept, _samples: &[K]) -> Keys<K> {
        Keys::of_scalars(swept.fingerprints.len(), ScalarKeys { swept: Some(swept), ..ScalarKeys::EMPTY })
    }
}

pub mod trie {
    use crate::ranges::{Runs, Trie};

    pub const fn new<K, const SET: bool>(
        values: u32,
        count: u32,
        direct: usize,
        [top, middle, leaves]: [&'static [u8]; 3],
        [below, above]: [u8; 2],
        _samples: &[K],
    ) -> Runs<K, SET> {
        Runs::of_trie(values, count, direct, Trie { top, middle, leaves, below, above })
    }
}

pub mod elias_fano {
    use crate::ranges::{EliasFano, Runs};

    pub const fn new<K, const SET: bool>(
        values: u32,
        count: u32,
        [direct, bytes]: [&'static [u8]; 2],
        origin: u128,
        [below, ends, buckets, samples, strides]: [u32; 5],
        [low_width, code_width]: [u8; 2],
        _samples: &[K],
    ) -> Runs<K, SET> {
        let list = EliasFano { origin, below, ends, buckets, low_width, code_width, samples, strides, bytes };
        Runs::of_elias_fano(values, count, direct, list)
    }
}

pub mod sorted {
    use crate::ranges::{Runs, Sorted};

    pub const fn new<K, const SET: bool>(
        values: u32,
        count: u32,
        origin: u128,
        below: u8,
        ends: &'static [u32],
        codes: &'static [u8],
        _samples: &[K],
    ) -> Runs<K, SET> {
        Runs::of_sorted(values, count, Sorted { origin, below, ends, codes })
    }
}

pub mod hash {
    use super::Hash;

    macro_rules! constructors {
        ($($name:ident $kind:ident $salt:ty),*) => {$(
            pub const fn $name(salt: $salt) -> Hash {
                Hash::$kind(salt)
            }
        )*};
    }
    constructors!(sum Sum u64, product Product u64, ends Ends u64, quick Quick u64, quarters Quarters u32, tiny Tiny u32, xxh3 Xxh3 u64);
}

pub const fn group(len: u32, first: u32, start: u32) -> Group {
    Group { len, first, start }
}

pub const fn part(start: u32, first: u32, count: u32, first_bucket: u32, buckets: u32) -> Part {
    Part { start, first, count, first_bucket, buckets }
}

pub const fn level(
    reciprocal: u32,
    unit: u16,
    skip_bits: u16,
    skip_codes: u16,
    rice: [u8; 16],
    rare: bool,
) -> Level {
    Level { reciprocal, unit, skip_bits, skip_codes, rice, rare }
}

pub const fn list(step: i32, offset: i32, origin: i32, slope: u32, low_width: u8, sample_width: u8) -> List {
    List { step, offset, origin, slope, low_width, sample_width }
}

pub const fn directory(
    buckets: u32,
    rate: u32,
    lows: u32,
    samples: u32,
    slots: List,
    bits: List,
) -> Directory {
    Directory { buckets, rate, lows, samples, slots, bits }
}
