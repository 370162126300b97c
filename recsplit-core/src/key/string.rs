//! Text and byte strings as keys.

use super::{Key, Sealed};
use crate::store::{Found, Keys};

macro_rules! string_key {
    ([$($generics:tt)*] $key:ty, $borrowed:ty, $read:ident) => {
        impl<$($generics)*> Sealed for $key {}

        impl<$($generics)*> Key for $key {
            type Borrowed<'a> = $borrowed;

            #[inline(always)]
            fn candidate(keys: &Keys<Self>, key: &$borrowed) -> Found {
                (keys.find_bytes)(key.as_ref())
            }

            #[inline(always)]
            fn confirm(_: &Keys<Self>, found: Found, _: &$borrowed) -> Found {
                found
            }

            #[inline]
            fn stored(keys: &Keys<Self>, entry: usize) -> Option<&'static $borrowed> {
                Some(keys.pool.$read(entry))
            }
        }
    };
}

string_key!([] &'static str, str, text);
string_key!([] &'static [u8], [u8], bytes);
string_key!([const N: usize] [u8; N], [u8], bytes);
string_key!([const N: usize] &'static [u8; N], [u8], bytes);
