//! `Serialize`: a map as a map, and a set as a sequence.

use crate::{Key, Map, OrderedMap, OrderedSet, PackedMap, Set};
use serde::{Serialize, Serializer};

macro_rules! serialize {
    ($name:ident<K $(, $value:ident)?>, $collect:ident) => {
        impl<K: Key $(, $value: Serialize)?> Serialize for $name<K $(, $value)?>
        where
            K::Borrowed<'static>: Serialize,
        {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.$collect(self)
            }
        }
    };
}

serialize!(Map<K, V>, collect_map);
serialize!(OrderedMap<K, V>, collect_map);
serialize!(PackedMap<K, V>, collect_map);
serialize!(Set<K>, collect_seq);
serialize!(OrderedSet<K>, collect_seq);
