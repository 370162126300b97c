//! Lookups by bytes in tables of text, for parsers that have not checked their input for UTF-8.

use super::approx::{ApproxMap, ApproxSet, PackedApproxMap};
use super::map::{Map, OrderedMap};
use super::packed::PackedMap;
use super::set::{OrderedSet, Set};

macro_rules! keys {
    ($($name:ident $(<$value:ident>)?),*) => {$(
        impl<$($value)?> $name<&'static str, $($value)?> {
            /// Whether the table has the key with these bytes, which need not be UTF-8.
            #[inline]
            #[must_use]
            pub fn contains_bytes(&self, key: &[u8]) -> bool {
                self.get_index_bytes(key).is_some()
            }

            /// [`get_index`](Self::get_index) for a key's bytes, which need not be UTF-8.
            #[inline]
            #[must_use]
            pub fn get_index_bytes(&self, key: &[u8]) -> Option<usize> {
                self.__keys.entry_of(self.__keys.strings.find(key))
            }
        }
    )*};
}
keys!(Map<V>, OrderedMap<V>, PackedMap<V>, ApproxMap<V>, PackedApproxMap<V>, Set, OrderedSet, ApproxSet);

macro_rules! values {
    ($($name:ident)*) => {$(
        impl<V> $name<&'static str, V> {
            /// [`get`](Self::get) for a key's bytes, which need not be UTF-8. It is just as quick.
            ///
            /// ```
            /// static COLORS: recsplit::Map<&str, u32> = recsplit::recsplit_map! { "red" => 0xff0000 };
            /// assert_eq!(COLORS.get_bytes(b"red"), Some(&0xff0000));
            /// assert_eq!(COLORS.get_bytes(b"\xff"), None);
            /// ```
            #[inline]
            #[must_use]
            pub fn get_bytes(&self, key: &[u8]) -> Option<&V> {
                self.__keys.strings.pick(key, self.__values)
            }
        }
    )*};
}
values!(Map OrderedMap ApproxMap);

macro_rules! packed_values {
    ($($name:ident)*) => {$(
        impl<V> $name<&'static str, V> {
            /// [`get`](Self::get) for a key's bytes, which need not be UTF-8. It is just as quick.
            #[inline]
            #[must_use]
            pub fn get_bytes(&self, key: &[u8]) -> Option<V> {
                (self.__value)(self.get_index_bytes(key)?)
            }
        }
    )*};
}
packed_values!(PackedMap PackedApproxMap);
