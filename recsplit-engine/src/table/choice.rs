//! Which form a table gets.

use super::{Layout, Options};
use crate::displace::{Load, MOST_KEYS_FOR_A_LEAF, MOST_KEYS_FOR_ONE_PART, MOST_KEYS_FOR_WIDE_PILOTS};
use crate::format::{
    group::MARGINS,
    rows::{MEDIUM, WIDE},
};
use crate::forms::{Dense, RowIndex, Span};
use crate::index::Method::{Displace, RecSplit};
use crate::keys::{KeyKind, KeyList, Lengths, by_length};
use crate::recsplit::Parameters;
use recsplit_core::__writer::most_dense_numbers;

/// `rows` stores each key a second time, in 16 bytes. For this many that is 256 KiB, which an L2 cache still holds.
const MOST_KEYS_FOR_LEAN_ROWS: usize = 1 << 14;
/// `by_length` is as quick as `rows` if more than one key in so many is too long for a row.
const KEYS_FOR_EACH_LONG_ONE: usize = 8;
/// A group takes 12 bytes, its bound 4, and the half bucket that it leaves empty about 4.
const BYTES_A_GROUP: u64 = 20;
/// The code that finds a length's group.
const BYTES_TO_FIND_A_GROUP: u64 = 200;

/// A form, with what its `build` needs besides the keys.
pub enum Choice {
    Standalone,
    Empty,
    Dense(Span),
    Integers(Load),
    KeyArray,
    Rows(RowIndex),
    ByLength(Load, Lengths),
    Grouped(Parameters, Lengths),
    Pooled,
    Fingerprints(u32),
    Swept,
}

/// The first line that fits wins.
pub fn choose(keys: &KeyList, options: &Options) -> Choice {
    let (len, method, may_reorder) = (keys.len(), options.method(keys.len()), !options.ordered);
    let shape = Shape::of(keys, options);
    match (shape, method) {
        // Strings are quickest as machine words.
        (Shape::Strings(lengths), Displace(_)) if suit_rows(len, lengths.as_ref(), options) => {
            Choice::Rows(if options.shuns_a_leaf { RowIndex::WidePilots } else { RowIndex::Quickest })
        }
        // Its file has a lookup for no other.
        _ if options.standalone => Choice::Standalone,
        (Shape::None, _) => Choice::Empty,
        // Lookups in so many wait for memory, and this form does the least meanwhile.
        (Shape::Unstored(u8::BITS), Displace(_)) if may_reorder && are_many_integers(keys) => Choice::Swept,
        // The user has asked for no keys.
        (Shape::Unstored(bits), _) => Choice::Fingerprints(bits),
        // One load, and no hash or comparison.
        (Shape::Scalars(span), Displace(_)) if is_dense(len, span) => Choice::Dense(span),
        // An integer needs only a multiplication, and then the lookup is shorter than a call.
        (Shape::Scalars(_), Displace(load)) if may_reorder && len <= MOST_KEYS_FOR_ONE_PART => {
            Choice::Integers(load)
        }
        // Any other keys that are no strings.
        (Shape::Scalars(_), _) => Choice::KeyArray,
        // Many or long strings are quickest where their length is known, and then need no offsets.
        (Shape::Strings(Some(lengths)), Displace(load)) => Choice::ByLength(load, lengths),
        // Where they must keep their order, rows spare a lookup the offsets.
        (Shape::Strings(None), Displace(load)) if len <= MOST_KEYS_FOR_LEAN_ROWS => {
            Choice::Rows(RowIndex::Lean(load))
        }
        // The smallest for strings, once the offsets would outweigh the groups.
        (Shape::Strings(Some(lengths)), RecSplit(parameters)) if groups_are_smaller(&lengths) => {
            Choice::Grouped(parameters, lengths)
        }
        // Any other strings.
        (Shape::Strings(_), _) => Choice::Pooled,
    }
}

/// Whether a table of this form is to have `bytes` too, for small processors.
pub fn suits_bytes(keys: &KeyList, options: &Options, choice: &Choice) -> bool {
    let is_plain = match keys.kind() {
        KeyKind::Text | KeyKind::Bytes | KeyKind::Int(_) | KeyKind::Char => true,
        KeyKind::Bool | KeyKind::Tuple(_) | KeyKind::Custom => false,
    };
    let is_few = (1..=MOST_KEYS_FOR_A_LEAF).contains(&keys.len());
    let is_dense = matches!(choice, Choice::Dense(_));
    is_plain && is_few && !is_dense && options.layout().is_quick() && options.fingerprint_bits.is_none()
}

/// What the choice knows of the keys.
enum Shape {
    None,
    /// So many bits stand for each.
    Unstored(u32),
    /// Keys that are no strings.
    Scalars(Span),
    /// With their lengths, if the table may sort them by those.
    Strings(Option<Lengths>),
}

impl Shape {
    fn of(keys: &KeyList, options: &Options) -> Self {
        let has_room_for_margins =
            keys.strings.bytes.len() as u64 + (MARGINS[0] + MARGINS[1]) as u64 <= u32::MAX.into();
        match (options.fingerprint_bits, keys.kind().is_string()) {
            _ if keys.is_empty() => Self::None,
            (Some(bits), _) => Self::Unstored(bits),
            (None, false) => Self::Scalars(Dense::span(&keys.strings)),
            (None, true) => {
                Self::Strings((!options.ordered && has_room_for_margins).then(|| by_length(&keys.strings)))
            }
        }
    }
}

fn are_many_integers(keys: &KeyList) -> bool {
    matches!(keys.kind(), KeyKind::Int(_) | KeyKind::Char) && keys.len() > MOST_KEYS_FOR_ONE_PART
}

fn is_dense(keys: usize, span: Span) -> bool {
    span.distance < most_dense_numbers(keys) as u64
}

/// There are `lengths` if the table may sort its keys by those.
fn suit_rows(keys: usize, lengths: Option<&Lengths>, options: &Options) -> bool {
    let is_few = keys <= MOST_KEYS_FOR_A_LEAF;
    // Many wide rows miss the cache more often than the strings themselves.
    let row_len = if is_few { WIDE } else { MEDIUM };
    let are_long = |lengths: &Lengths| {
        let long = lengths.groups.iter().find(|group| group.len as usize >= row_len);
        long.is_some_and(|group| keys - group.first as usize > keys / KEYS_FOR_EACH_LONG_ONE)
    };
    let has_room = is_few || options.layout() == Layout::Fastest && keys <= MOST_KEYS_FOR_WIDE_PILOTS;
    has_room && (options.standalone || !lengths.is_some_and(are_long))
}

fn groups_are_smaller(lengths: &Lengths) -> bool {
    let bytes = lengths.groups[lengths.count()].start;
    let offsets = lengths.rows.len() as u64 * u64::from(bytes.max(1).ilog2() + 1) / 8;
    offsets > BYTES_A_GROUP * lengths.count() as u64 + BYTES_TO_FIND_A_GROUP
}
