//! Text and byte strings as keys.

use super::{Key, Sealed};
use crate::forms::Keys;
use crate::store::{Cursor, Found, Strings};

macro_rules! string_key {
    ([$($generics:tt)*] $key:ty, $borrowed:ty, $read:ident) => {
        impl<$($generics)*> Sealed for $key {}

        impl<$($generics)*> Key for $key {
            type Borrowed<'a> = $borrowed;

            #[cfg_attr(optimised, inline(always))]
            fn find(keys: &Keys<Self>, key: &$borrowed) -> Found {
                keys.strings.find(key.as_ref())
            }

            #[cfg_attr(optimised, inline(always))]
            fn find_unstored(keys: &Keys<Self>, key: &$borrowed) -> Found {
                keys.strings.find(key.as_ref())
            }

            #[cfg_attr(optimised, inline(always))]
            fn pick<'a, V>(keys: &Keys<Self>, key: &$borrowed, values: &'a [V]) -> Option<&'a V> {
                keys.strings.pick(key.as_ref(), values)
            }

            #[inline]
            fn stored(keys: &Keys<Self>, entry: usize, cursor: &mut Cursor) -> Option<&'static $borrowed> {
                keys.strings.at(entry, cursor, Strings::$read)
            }
        }
    };
}

string_key!([] &'static str, str, text_near);
string_key!([] &'static [u8], [u8], bytes_near);
string_key!([const N: usize] [u8; N], [u8], bytes_near);
string_key!([const N: usize] &'static [u8; N], [u8], bytes_near);
