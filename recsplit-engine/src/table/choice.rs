//! Which form a table gets.

use super::Options;
use crate::displace::{Load, MOST_KEYS_FOR_A_LEAF, MOST_KEYS_FOR_ONE_PART};
use crate::format::{group::MARGINS, words::PAIR_LEN};
use crate::forms::{Dense, Span, Words};
use crate::index::Method::{Displace, RecSplit};
use crate::keys::{KeyKind, KeyList, Lengths, by_length};
use crate::recsplit::Parameters;
use recsplit_core::__writer::most_dense_numbers;

/// `words` stores each key a second time, in 16 bytes. For this many that is 256 KiB, which an L2 cache still holds.
const MOST_KEYS_FOR_WORDS: usize = 1 << 14;
/// `filter` takes a second to build for this many. More are ever likelier to have a slot that no key can reach.
const MOST_KEYS_FOR_FILTER: usize = 1 << 21;
/// `words` is slow for a key of over 15 bytes that it must hash whole. That matters if more than one key in so many is one.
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
    /// With whether its long keys are hashed by their ends.
    Words(Load, bool),
    ByLength(Load, Lengths),
    Grouped(Parameters, Lengths),
    Pooled,
    Fingerprints(u32),
    Filter(Load),
}

/// The first line that fits wins.
pub fn choose(keys: &KeyList, options: &Options) -> Choice {
    let (len, method, may_reorder) = (keys.len(), options.method(keys.len()), !options.ordered);
    let shape = Shape::of(keys, options);
    let by_ends = matches!((&shape, &method), (Shape::Strings(_), Displace(_)))
        && Words::hashes_by_ends(&keys.strings, options.ignore_ascii_case);
    match (shape, method) {
        // Its file has a lookup for no other.
        _ if options.standalone => Choice::Standalone,
        (Shape::None, _) => Choice::Empty,
        // Lookups in so many wait for memory, and this form does the least meanwhile.
        (Shape::Unstored(u8::BITS), Displace(load)) if may_reorder && suit_a_filter(keys) => {
            Choice::Filter(load)
        }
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
        (Shape::Strings(Some(lengths)), Displace(load)) if are_many_or_long(&lengths) && !by_ends => {
            Choice::ByLength(load, lengths)
        }
        // A few are hashed by their ends, and if short are also compared in two registers.
        (Shape::Strings(_), Displace(load)) if len <= MOST_KEYS_FOR_WORDS => Choice::Words(load, by_ends),
        // The smallest for strings, once the offsets would outweigh the groups.
        (Shape::Strings(Some(lengths)), RecSplit(parameters)) if groups_are_smaller(&lengths) => {
            Choice::Grouped(parameters, lengths)
        }
        // Any other strings.
        (Shape::Strings(_), _) => Choice::Pooled,
    }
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

fn suit_a_filter(keys: &KeyList) -> bool {
    matches!(keys.kind(), KeyKind::Int(_) | KeyKind::Char)
        && (MOST_KEYS_FOR_ONE_PART + 1..=MOST_KEYS_FOR_FILTER).contains(&keys.len())
}

fn is_dense(keys: usize, span: Span) -> bool {
    span.distance < most_dense_numbers(keys) as u64
}

fn are_many_or_long(lengths: &Lengths) -> bool {
    let keys = lengths.rows.len();
    let short = lengths
        .groups
        .iter()
        .find(|group| group.len as usize > PAIR_LEN)
        .map_or(keys, |group| group.first as usize);
    keys > MOST_KEYS_FOR_A_LEAF || keys - short > keys / KEYS_FOR_EACH_LONG_ONE
}

fn groups_are_smaller(lengths: &Lengths) -> bool {
    let bytes = lengths.groups[lengths.count()].start;
    let offsets = lengths.rows.len() as u64 * u64::from(bytes.max(1).ilog2() + 1) / 8;
    offsets > BYTES_A_GROUP * lengths.count() as u64 + BYTES_TO_FIND_A_GROUP
}
