//! The methods that the range tables share.

/// What every range table has, given `iter`.
macro_rules! range_table {
    ($name:ident<K $(, $value:ident)?>, $iter:ty $(, $field:ident: $empty:expr)?) => {
        impl<K $(, $value)?> $name<K $(, $value)?> {
            /// An empty table.
            #[must_use]
            pub const fn new() -> Self {
                Self { __runs: Runs::EMPTY $(, $field: $empty)? }
            }
        }

        impl<K: RangeKey $(, $value)?> $name<K $(, $value)?> {
            /// The number of runs that [`iter`](Self::iter) gives.
            #[must_use]
            pub const fn len(&self) -> usize {
                self.__runs.len()
            }

            /// Whether there are no keys.
            #[must_use]
            pub const fn is_empty(&self) -> bool {
                self.len() == 0
            }
        }

        impl<K $(, $value)?> Clone for $name<K $(, $value)?> {
            fn clone(&self) -> Self {
                Self { ..*self }
            }
        }

        impl<K $(, $value)?> Default for $name<K $(, $value)?> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<'a, K: RangeKey $(, $value)?> IntoIterator for &'a $name<K $(, $value)?> {
            type Item = <$iter as Iterator>::Item;
            type IntoIter = $iter;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }
    };
}
pub(super) use range_table;
