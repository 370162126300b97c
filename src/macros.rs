//! The public macros. Each passes on `$crate`, so that it works when renamed or re-exported.

/// Builds a [`Map`](crate::Map) from `key => value` entries.
///
/// A key is a string, byte string, byte array, `char`, `bool` or integer literal, or a tuple of these. Keys joined by
/// `|` share a value, which is any constant expression. An entry may have `#[cfg]`s, and the table may start with
/// [options](crate#options).
///
/// A key other than a tuple may also be any constant expression, with a bitwise `|` in parentheses. The compiler then
/// builds the table, which has at most 10,000 keys and no `link_section`, and cannot be `compact`.
///
/// ```
/// use recsplit::{Map, recsplit_map};
///
/// const OK: u16 = 200;
///
/// static STATUS: Map<u16, &str> = recsplit_map! {
///     OK => "OK",
///     301 | 308 => "moved",
///     #[cfg(feature = "macros")]
///     418 => "teapot",
/// };
///
/// assert_eq!(STATUS.get(&308), Some(&"moved"));
/// ```
#[macro_export]
macro_rules! recsplit_map {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] Map $($input)* }
    };
}

/// Builds a [`Set`](crate::Set), from keys as in [`recsplit_map!`].
///
/// ```
/// use recsplit::{Set, recsplit_set};
///
/// static SQL: Set<&str> = recsplit_set! {
///     #![recsplit(ignore_ascii_case)]
///     "select", "from",
/// };
///
/// assert!(SQL.contains("From"));
/// ```
#[macro_export]
macro_rules! recsplit_set {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] Set $($input)* }
    };
}

/// Builds an [`OrderedMap`](crate::OrderedMap), from entries as in [`recsplit_map!`].
///
/// ```
/// use recsplit::{OrderedMap, recsplit_ordered_map};
///
/// static SIZES: OrderedMap<&str, u8> = recsplit_ordered_map! { "small" => 1, "large" => 9 };
///
/// assert_eq!(SIZES.index(1), Some(("large", &9)));
/// ```
#[macro_export]
macro_rules! recsplit_ordered_map {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] OrderedMap $($input)* }
    };
}

/// Builds an [`OrderedSet`](crate::OrderedSet), from keys as in [`recsplit_map!`].
///
/// ```
/// use recsplit::{OrderedSet, recsplit_ordered_set};
///
/// static NOTES: OrderedSet<char> = recsplit_ordered_set! { 'c', 'd', 'e' };
///
/// assert_eq!(NOTES.get_index(&'e'), Some(2));
/// ```
#[macro_export]
macro_rules! recsplit_ordered_set {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] OrderedSet $($input)* }
    };
}

/// Builds an [`ApproxMap`](crate::ApproxMap), which **can accept a foreign key**, from entries as in
/// [`recsplit_map!`] whose keys are literals. `fingerprint_bits` is 8 by default.
///
/// ```
/// use recsplit::{ApproxMap, recsplit_approx_map};
///
/// static UNITS: ApproxMap<&str, u16> = recsplit_approx_map! {
///     #![recsplit(fingerprint_bits = 12)]
///     "volt" => 1, "ohm" => 2,
/// };
///
/// assert_eq!(UNITS.get("ohm"), Some(&2));
/// ```
#[macro_export]
macro_rules! recsplit_approx_map {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] ApproxMap $($input)* }
    };
}

/// Builds an [`ApproxSet`](crate::ApproxSet), which **can accept a foreign key**, from literals as in
/// [`recsplit_map!`]. `fingerprint_bits` is 8 by default.
///
/// ```
/// use recsplit::{ApproxSet, recsplit_approx_set};
///
/// static WEAK: ApproxSet<&str> = recsplit_approx_set! { "password", "123456" };
///
/// assert!(WEAK.contains("123456"));
/// ```
#[macro_export]
macro_rules! recsplit_approx_set {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] ApproxSet $($input)* }
    };
}

/// Builds a [`RangeMap`](crate::RangeMap) from `pattern => value` entries.
///
/// A pattern is an integer or `char` literal, or a range of them: `a..=b`, `a..b`, `a..`, `..=b` or `..b`. An end may
/// also be a limit such as `u8::MAX`. Patterns joined by `|` share a value, and `_` takes every key that no other has.
/// An entry may have `#[cfg]`s, and the table may start with [options](crate#options).
///
/// Ranges that overlap are an error, unless the option `duplicates` says which wins.
///
/// ```
/// use recsplit::{RangeMap, recsplit_range_map};
///
/// static CLASS: RangeMap<char, u8> = recsplit_range_map! { 'a'..='z' | '_' => 1, '0'..='9' => 2 };
///
/// assert_eq!(CLASS.get(&'q'), Some(&1));
/// assert_eq!(CLASS.get_run(&'7'), Some(('0'..='9', &2)));
/// const _: () = assert!(CLASS.get(&' ').is_none());
/// ```
#[macro_export]
macro_rules! recsplit_range_map {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] RangeMap $($input)* }
    };
}

/// Builds a [`RangeSet`](crate::RangeSet), from patterns as in [`recsplit_range_map!`].
///
/// ```
/// use recsplit::{RangeSet, recsplit_range_set};
///
/// static HIGH: RangeSet<u32> = recsplit_range_set! { 0x80..0x100, 0x1000.. };
///
/// assert!(HIGH.contains(&0x90));
/// assert!(HIGH.iter().eq([0x80..=0xff, 0x1000..=u32::MAX]));
/// ```
#[macro_export]
macro_rules! recsplit_range_set {
    ($($input:tt)*) => {
        $crate::__macros::table! { [$crate] RangeSet $($input)* }
    };
}

/// Runs a `match` on `&str`, `&[u8]` or integers through a perfect hash of its literals.
///
/// The scrutinee is evaluated once. Alternatives, guards, bindings, ranges and constants mean what they
/// mean in `match`, and an arm may `return`, `?`, `break` or `.await`. A literal that an earlier arm
/// always takes is an error. Where a hash cannot be sure to agree, as with a pattern macro, this is the plain
/// `match`. Unlike `match`, this cannot stand in a `const fn`.
///
/// [Options](crate#options) go before `match` or before the first arm.
///
/// ```
/// use recsplit::recsplit_match;
///
/// fn code(method: &str, writable: bool) -> u8 {
///     recsplit_match!(match method {
///         #![recsplit(ignore_ascii_case)]
///         "get" | "head" => 1,
///         "put" if writable => 2,
///         _ => 0,
///     })
/// }
///
/// assert_eq!(code("HEAD", false), 1);
/// assert_eq!(code("put", false), 0);
/// ```
#[macro_export]
macro_rules! recsplit_match {
    ($($input:tt)*) => {
        $crate::__macros::dispatch! { [$crate] $($input)* }
    };
}
