//! The iterators of the table types.

use crate::key::Key;
use crate::{forms, store};
use core::{fmt, iter::FusedIterator, ops::Range};

/// Defines an iterator that reads entry `$entry` from its fields, for each number in a range.
macro_rules! iterator {
    (
        $(#[$doc:meta])*
        $name:ident<'a $(, $parameter:ident $(: $bound:path)?)*> { $($field:ident: $type:ty),* }
        |$entry:ident, $cursor:pat_param| -> $item:ty $read:block
    ) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy"]
        pub struct $name<'a $(, $parameter: 'static)*> {
            pub(super) entries: Range<usize>,
            pub(super) cursor: store::Cursor,
            $(pub(super) $field: $type,)*
        }

        impl<'a $(, $parameter $(: $bound)?)*> $name<'a $(, $parameter)*> {
            #[inline]
            fn read(&mut self, $entry: usize) -> Option<$item> {
                let $cursor = &mut self.cursor;
                $(let $field = self.$field;)*
                $read
            }
        }

        impl<'a $(, $parameter $(: $bound)?)*> Iterator for $name<'a $(, $parameter)*> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.nth(0)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                let entry = self.entries.nth(n)?;
                self.read(entry)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.entries.size_hint()
            }
        }

        impl<'a $(, $parameter $(: $bound)?)*> DoubleEndedIterator for $name<'a $(, $parameter)*> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                let entry = self.entries.next_back()?;
                self.read(entry)
            }
        }

        impl<$($parameter $(: $bound)?),*> ExactSizeIterator for $name<'_ $(, $parameter)*> {}

        impl<$($parameter $(: $bound)?),*> FusedIterator for $name<'_ $(, $parameter)*> {}

        impl<$($parameter),*> Clone for $name<'_ $(, $parameter)*> {
            fn clone(&self) -> Self {
                Self { entries: self.entries.clone(), ..*self }
            }
        }

        impl<$($parameter $(: $bound)?),*> fmt::Debug for $name<'_ $(, $parameter)*>
        where
            <Self as Iterator>::Item: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

iterator! {
    /// An iterator over the keys of a map.
    Keys<'a, K: Key> { keys: &'a forms::Keys<K> }
    |entry, cursor| -> &'static K::Borrowed<'static> { keys.near(entry, cursor) }
}

iterator! {
    /// An iterator over the keys of a set.
    Iter<'a, K: Key> { keys: &'a forms::Keys<K> }
    |entry, cursor| -> &'static K::Borrowed<'static> { keys.near(entry, cursor) }
}

iterator! {
    /// An iterator over the values of a map.
    Values<'a, V> { values: &'a [V] }
    |entry, _| -> &'a V { values.get(entry) }
}

iterator! {
    /// An iterator over the keys and values of a map.
    Entries<'a, K: Key, V> { keys: &'a forms::Keys<K>, values: &'a [V] }
    |entry, cursor| -> (&'static K::Borrowed<'static>, &'a V) { keys.near(entry, cursor).zip(values.get(entry)) }
}

iterator! {
    /// An iterator over the values of a packed map.
    PackedValues<'a, V> { value: &'a fn(usize) -> Option<V> }
    |entry, _| -> V { value(entry) }
}

iterator! {
    /// An iterator over the keys and values of a packed map.
    PackedEntries<'a, K: Key, V> { keys: &'a forms::Keys<K>, value: &'a fn(usize) -> Option<V> }
    |entry, cursor| -> (&'static K::Borrowed<'static>, V) { keys.near(entry, cursor).zip(value(entry)) }
}
