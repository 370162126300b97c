//! The methods that the table types share.

/// The methods of every table that stores its keys.
macro_rules! key_methods {
    ($contains:ident) => {
        /// Whether `key` is in the table.
        #[inline]
        #[must_use]
        pub fn $contains(&self, key: &K::Borrowed<'_>) -> bool {
            self.get_index(key).is_some()
        }

        /// The table's own copy of `key`, spelled as it was written.
        #[inline]
        #[must_use]
        pub fn get_key(&self, key: &K::Borrowed<'_>) -> Option<&'static K::Borrowed<'static>> {
            self.__keys.at(self.get_index(key)?)
        }

        /// The place of `key` in iteration order. Indices are dense in `0..len`, so they can address
        /// an array of your own.
        #[inline]
        #[must_use]
        pub fn get_index(&self, key: &K::Borrowed<'_>) -> Option<usize> {
            self.__keys.entry(key)
        }
    };
}

/// What every table has, with no bounds on its keys or values.
macro_rules! common {
    ($name:ident<$($parameter:ident),*> $(, $field:ident: $empty:expr)?) => {
        impl<$($parameter),*> $name<$($parameter),*> {
            /// An empty table.
            #[must_use]
            pub const fn new() -> Self {
                Self { __keys: $crate::forms::Keys::EMPTY $(, $field: $empty)? }
            }

            /// The number of keys.
            #[inline]
            #[must_use]
            pub const fn len(&self) -> usize {
                self.__keys.len
            }

            /// Whether there are no keys.
            #[inline]
            #[must_use]
            pub const fn is_empty(&self) -> bool {
                self.len() == 0
            }
        }

        impl<$($parameter),*> Clone for $name<$($parameter),*> {
            fn clone(&self) -> Self {
                Self { ..*self }
            }
        }

        impl<$($parameter),*> Default for $name<$($parameter),*> {
            fn default() -> Self {
                Self::new()
            }
        }
    };
}

pub(super) use {common, key_methods};
