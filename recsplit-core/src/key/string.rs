//! Text and byte strings as keys.

use super::{Key, Sealed};
use crate::forms::Keys;
use crate::store::{Cursor, Found};

impl<K> Keys<K> {
    /// Finds any bytes, so text needs no check for UTF-8: other bytes equal no key.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn find_string(&self, key: &[u8]) -> Found {
        match self {
            Self { direct: Some(direct), .. } if cfg!(target_pointer_width = "64") => direct.find(key),
            Self { function: Some(find), .. } => find(key),
            Self { constants: Some(constants), .. } => constants.find_string(key),
            _ => Found::MISS,
        }
    }

    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn pick_string<'a, V>(&self, key: &[u8], values: &'a [V]) -> Option<&'a V> {
        match self.direct {
            Some(_) => self.find_string(key).pick_in_range(values),
            None => self.find_string(key).pick(values),
        }
    }
}

macro_rules! string_key {
    ([$($generics:tt)*] $key:ty, $borrowed:ty, $read:ident) => {
        impl<$($generics)*> Sealed for $key {}

        impl<$($generics)*> Key for $key {
            type Borrowed<'a> = $borrowed;

            #[cfg_attr(optimised, inline(always))]
            fn candidate(keys: &Keys<Self>, key: &$borrowed) -> Found {
                keys.find_string(key.as_ref())
            }

            #[cfg_attr(optimised, inline(always))]
            fn pick<'a, V>(keys: &Keys<Self>, key: &$borrowed, values: &'a [V]) -> Option<&'a V> {
                keys.pick_string(key.as_ref(), values)
            }

            #[cfg_attr(optimised, inline(always))]
            fn confirm(_: &Keys<Self>, found: Found, _: &$borrowed) -> Found {
                found
            }

            #[inline]
            fn stored(keys: &Keys<Self>, entry: usize, cursor: &mut Cursor) -> Option<&'static $borrowed> {
                // Only constants are in an array.
                Some(keys.typed.get(entry).map_or_else(|| keys.strings.$read(entry, cursor), |key| &key[..]))
            }
        }
    };
}

string_key!([] &'static str, str, text_near);
string_key!([] &'static [u8], [u8], bytes_near);
string_key!([const N: usize] [u8; N], [u8], bytes_near);
string_key!([const N: usize] &'static [u8; N], [u8], bytes_near);
