//! `Serialize`: a map as a map, a set as a sequence, and a range table as a sequence of its runs.

use crate::{Key, Map, OrderedMap, OrderedSet, PackedMap, PackedRangeMap, RangeKey, RangeMap, RangeSet, Set};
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

macro_rules! serialize_runs {
    ($name:ident<K $(, $value:ident)?>) => {
        impl<K: RangeKey + Serialize $(, $value: Serialize)?> Serialize for $name<K $(, $value)?> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self)
            }
        }
    };
}

serialize_runs!(RangeMap<K, V>);
serialize_runs!(PackedRangeMap<K, V>);
serialize_runs!(RangeSet<K>);

impl Serialize for crate::StrList {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
