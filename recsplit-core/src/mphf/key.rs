//! The keys of a bare function.

use super::KeyType;
use crate::format::words::Raw;
use crate::key::Word;
use core::{marker::PhantomData, ops::Deref};

pub trait Sealed<Form> {}

/// A key of an [`Mphf`](crate::Mphf): text, bytes, an integer, a `char` or a `bool`, or anything
/// that dereferences to one, such as `String` and `Vec<u8>`.
///
/// Text hashes as its UTF-8 bytes, and an integer by its value, whatever its type. The compiler
/// infers `Form`, which lets this crate accept `String` without depending on `alloc`. The trait is
/// sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a recsplit function",
    note = "keys are text, bytes, integers, `char` and `bool`"
)]
pub trait MphfKey<Form>: Sealed<Form> {
    #[doc(hidden)]
    fn __raw(&self) -> Raw<'_>;

    #[doc(hidden)]
    fn __notation(&self) -> Notation;
}

/// How a message spells a key, which its [`Raw`] form does not tell.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Notation {
    String,
    Unsigned,
    Signed,
    Char,
    Bool,
}

impl Notation {
    /// What a function of such keys records.
    pub const fn key_type(self) -> KeyType {
        if let Self::String = self { KeyType::Strings } else { KeyType::Integers }
    }
}

#[derive(Debug)]
pub enum Direct {}

#[derive(Debug)]
pub struct Behind<Form>(PhantomData<Form>);

impl<Form, T: Deref<Target: MphfKey<Form>>> Sealed<Behind<Form>> for T {}

impl<Form, T: Deref<Target: MphfKey<Form>>> MphfKey<Behind<Form>> for T {
    #[inline(always)]
    fn __raw(&self) -> Raw<'_> {
        (**self).__raw()
    }

    fn __notation(&self) -> Notation {
        (**self).__notation()
    }
}

macro_rules! direct_key {
    ([$($generics:tt)*] $type:ty, $notation:ident, |$key:ident| $raw:expr) => {
        impl<$($generics)*> Sealed<Direct> for $type {}

        impl<$($generics)*> MphfKey<Direct> for $type {
            #[inline(always)]
            fn __raw(&self) -> Raw<'_> {
                let $key = self;
                $raw
            }

            fn __notation(&self) -> Notation {
                Notation::$notation
            }
        }
    };
    ($notation:ident: $($type:ty)*) => {$(direct_key!([] $type, $notation, |key| Raw::Word(key.word()));)*};
}

direct_key!([] str, String, |key| Raw::Bytes(key.as_bytes()));
direct_key!([][u8], String, |key| Raw::Bytes(key));
direct_key!([const N: usize] [u8; N], String, |key| Raw::Bytes(key));
direct_key!(Unsigned: u8 u16 u32 u64 u128 usize);
direct_key!(Signed: i8 i16 i32 i64 i128 isize);
direct_key!(Char: char);
direct_key!(Bool: bool);
