//! The methods that the table types share.

/// The methods of every table that stores its keys.
macro_rules! key_methods {
    ($contains:ident) => {
        /// Whether `key` is in the table.
        ///
        /// ```
        /// static KEYWORDS: recsplit::Set<&str> = recsplit::recsplit_set! { "fn", "let" };
        /// assert!(KEYWORDS.contains("fn") && !KEYWORDS.contains("main"));
        ///
        /// static COLORS: recsplit::Map<&str, u32> = recsplit::recsplit_map! { "red" => 0xff0000 };
        /// assert!(COLORS.contains_key("red"));
        /// ```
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
        ///
        /// ```
        /// static KEYWORDS: recsplit::Set<&str> = recsplit::recsplit_set! { "fn", "let" };
        /// let mut counts = [0; KEYWORDS.len()];
        /// for word in "let one ; let two".split(' ') {
        ///     if let Some(index) = KEYWORDS.get_index(word) {
        ///         counts[index] += 1;
        ///     }
        /// }
        /// assert_eq!(counts[KEYWORDS.get_index("let").unwrap()], 2);
        /// ```
        #[inline]
        #[must_use]
        pub fn get_index(&self, key: &K::Borrowed<'_>) -> Option<usize> {
            self.__keys.entry(key)
        }
    };
}

/// What those tables can tell the compiler.
macro_rules! index_in_constant {
    () => {
        /// [`get_index`](Self::get_index) for constants, as [`Map::get_const`](crate::Map::get_const) is. So an index can be a pattern.
        ///
        /// ```
        /// static BUILTINS: recsplit::Set<&str> = recsplit::recsplit_set! { "len", "print" };
        /// const PRINT: usize = BUILTINS.get_index_const("print").unwrap();
        /// assert!(matches!(BUILTINS.get_index("print"), Some(PRINT)));
        /// ```
        #[must_use]
        pub const fn get_index_const(&self, key: &K::Borrowed<'_>) -> Option<usize> {
            self.__keys.entry_const(key)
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

pub(super) use {common, index_in_constant, key_methods};
