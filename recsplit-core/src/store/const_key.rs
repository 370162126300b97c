//! Reads a key of any simple type in a constant, where no method of a trait can be called.
#![allow(unsafe_code)]

use super::compare::same_in_constant;
use crate::format::words::Raw;

/// How a key type holds its value.
#[derive(Debug)]
pub enum Kind {
    /// Also a `char` or a `bool`.
    Unsigned,
    Signed,
    Text,
    Slice,
    Array,
    /// A reference to so many bytes.
    ArrayReference(usize),
}

/// A string, byte string, integer, `char` or `bool`.
///
/// # Safety
///
/// The type is of its `KIND`. A string's borrowed form is `str` or `[u8]`, and that of any other key is its own type.
/// `Record` is `[u64; 2]` or `[u64; 0]`.
#[diagnostic::on_unimplemented(
    message = "the compiler cannot hash or compare keys of type `{Self}`",
    note = "a table can have constants as keys, and be looked up in a constant, if its keys are strings, byte strings, integers, `char` or `bool`"
)]
pub unsafe trait ConstKey: Sized + 'static {
    const KIND: Kind;
    const IS_STRING: bool = !matches!(Self::KIND, Kind::Unsigned | Kind::Signed);

    /// What the form `constants` stores beside each key.
    type Record: Copy;
    const BLANK: Self::Record;
}

/// Small targets would rather compare a string's bytes than store them twice.
const RECORD_WORDS: usize = if cfg!(target_pointer_width = "64") { 2 } else { 0 };

macro_rules! const_key {
    ($words:expr; $([$($generics:tt)*] $key:ty: $kind:expr),*) => {$(
        // SAFETY: each type below is listed with its kind, and `Key` borrows it so.
        unsafe impl<$($generics)*> ConstKey for $key {
            const KIND: Kind = $kind;
            type Record = [u64; $words];
            const BLANK: Self::Record = [0; $words];
        }
    )*};
    ($kind:ident: $($key:ty)*) => { const_key!(0; $([] $key: Kind::$kind),*); };
}
const_key!(RECORD_WORDS; [] &'static str: Kind::Text, [] &'static [u8]: Kind::Slice);
const_key!(RECORD_WORDS; [const N: usize] [u8; N]: Kind::Array, [const N: usize] &'static [u8; N]: Kind::ArrayReference(N));
const_key!(Unsigned: u8 u16 u32 u64 u128 usize char bool);
const_key!(Signed: i8 i16 i32 i64 i128 isize);

/// A key as it is hashed.
#[inline(always)]
pub const fn raw<K: ConstKey>(key: &K) -> Raw<'_> {
    let key = key as *const K;
    // SAFETY: each arm reads the type that `KIND` names, or an integer of its size.
    unsafe {
        match (K::KIND, const { size_of::<K>() }) {
            (Kind::Text, _) => Raw::Bytes(&*(*(key as *const &str) as *const str as *const [u8])),
            (Kind::Slice, _) => Raw::Bytes(*(key as *const &[u8])),
            (Kind::Array, _) => Raw::Bytes(bytes_of(&*key)),
            (Kind::ArrayReference(len), _) => {
                Raw::Bytes(core::slice::from_raw_parts(*(key as *const *const u8), len))
            }
            (Kind::Unsigned, 1) => Raw::Word(*(key as *const u8) as u128),
            (Kind::Unsigned, 2) => Raw::Word(*(key as *const u16) as u128),
            (Kind::Unsigned, 4) => Raw::Word(*(key as *const u32) as u128),
            (Kind::Unsigned, 8) => Raw::Word(*(key as *const u64) as u128),
            (Kind::Signed, 1) => Raw::Word(*(key as *const i8) as u128),
            (Kind::Signed, 2) => Raw::Word(*(key as *const i16) as u128),
            (Kind::Signed, 4) => Raw::Word(*(key as *const i32) as u128),
            (Kind::Signed, 8) => Raw::Word(*(key as *const i64) as u128),
            (Kind::Unsigned | Kind::Signed, _) => Raw::Word(*(key as *const u128)),
        }
    }
}

pub const fn are_equal<K: ConstKey>(stored: &K, key: Raw<'_>, ignores_case: bool) -> bool {
    match (raw(stored), key) {
        (Raw::Word(stored), Raw::Word(key)) => stored == key,
        (Raw::Bytes(stored), Raw::Bytes(key)) => same_in_constant(stored, key, ignores_case),
        _ => false,
    }
}

/// # Safety
///
/// `value` has no padding.
#[inline(always)]
pub const unsafe fn bytes_of<T: ?Sized>(value: &T) -> &[u8] {
    // SAFETY: the caller vouches that `value` has no padding, so all of its `size_of_val` bytes are initialised.
    unsafe { core::slice::from_raw_parts(core::ptr::from_ref(value).cast(), size_of_val(value)) }
}

/// The bytes of keys that are no strings. Of strings it gives none.
pub const fn scalar_bytes<K: ConstKey>(keys: &[K]) -> &[u8] {
    // SAFETY: a `ConstKey` that is no string is an integer, a `char` or a `bool`, and none of those has padding.
    if K::IS_STRING { &[] } else { unsafe { bytes_of(keys) } }
}

/// The records as words. There are none if the key type has none.
pub const fn records<K: ConstKey>(records: &[K::Record]) -> &[[u64; 2]] {
    // SAFETY: a `Record` is two `u64`s or none, so the words span exactly the slice, with its alignment.
    unsafe {
        core::slice::from_raw_parts(records.as_ptr().cast(), size_of_val(records) / size_of::<[u64; 2]>())
    }
}

/// The records as words, to write them.
pub const fn records_mut<K: ConstKey>(records: &mut [K::Record]) -> &mut [[u64; 2]] {
    let len = size_of_val(records) / size_of::<[u64; 2]>();
    // SAFETY: a `Record` is two `u64`s or none, so the words span exactly the slice, whose unique borrow they take over.
    unsafe { core::slice::from_raw_parts_mut(records.as_mut_ptr().cast(), len) }
}
