//! Which form a range table gets, and its keys as plain data.

use super::number::Number;
use super::{EliasFano, Runs, Sorted, Trie};
use crate::Error;
use crate::format::ranges::SET_BITS;
use crate::keys::{Extreme, Literal};
use crate::table::{Layout, Options};

/// All of Unicode, and a top level of at most 8 KiB.
const MOST_KEYS_FOR_A_TRIE: u128 = 1 << 21;
/// A trie may take 1 KiB, and 16 bytes a run. Unicode's properties take 3 to 12, and a list about 4.
const SPARE_BYTES: usize = 1 << 10;
const BYTES_A_RUN: usize = 16;
/// The plain array has two keys a run, within these bounds: all of a byte, and the alphabets from Latin to Tibetan.
const DIRECT_KEYS: [usize; 2] = [1 << 8, 1 << 12];
/// `compact` has one only for ASCII, and only beside so many runs, whose list is at least four times as large.
const COMPACT_DIRECT_KEYS: usize = 1 << 7;
const LEAST_RUNS_FOR_COMPACT_DIRECT: usize = 1 << 8;

#[derive(Debug)]
pub struct RangeTable {
    /// The number of values, which is the code of a gap.
    pub values: u32,
    /// The runs that are no gaps.
    pub len: usize,
    /// The codes of the keys from 0 on. A trie's leaves start with them.
    pub direct: Vec<u8>,
    pub form: RangeForm,
    /// What a target gets instead, if its pointers have under 64 bits.
    pub small: Option<Sorted>,
    /// The least and the greatest key that was written, for the compiler to check against the key type.
    pub extremes: Vec<(Extreme, Literal<'static>)>,
}

#[derive(Debug)]
pub enum RangeForm {
    Trie(Trie),
    EliasFano(EliasFano),
}

impl RangeTable {
    pub fn build(runs: Runs, is_set: bool, options: &Options) -> Result<Self, Error> {
        let (direct, form) = choose(&runs, is_set, options.layout())?;
        // Its ends are no plain bytes, and so cannot be placed.
        let small = Sorted::build(&runs).filter(|_| options.link_section.is_none());
        let len = runs.runs.iter().filter(|run| run.code < runs.values).count();
        Ok(Self { values: runs.values, len, direct, form, small, extremes: runs.extremes })
    }

    /// The name of its form, and the bytes of its arrays.
    pub fn name_and_size(&self) -> (&'static str, usize) {
        match &self.form {
            RangeForm::Trie(trie) => ("trie", trie.size()),
            RangeForm::EliasFano(list) => ("elias_fano", list.bytes.len() + self.direct.len()),
        }
    }
}

/// A trie is tried where one may suit, since only building it tells its size.
fn choose(runs: &Runs, is_set: bool, layout: Layout) -> Result<(Vec<u8>, RangeForm), Error> {
    let count = runs.runs.len();
    let array = |keys: usize| runs.array(0, keys >> if is_set { SET_BITS } else { 0 }, is_set);
    let direct = match (layout, last_small_end(runs)) {
        (Layout::Fast | Layout::Fastest, Some(last)) => {
            let direct = array((2 * count).next_power_of_two().clamp(DIRECT_KEYS[0], DIRECT_KEYS[1]));
            let trie = Trie::build(runs, last, &direct, is_set);
            if let Some(trie) = trie.filter(|trie| trie.size() <= SPARE_BYTES + BYTES_A_RUN * count) {
                return Ok((direct, RangeForm::Trie(trie)));
            }
            direct
        }
        (Layout::Compact, Some(_)) if count >= LEAST_RUNS_FOR_COMPACT_DIRECT => array(COMPACT_DIRECT_KEYS),
        _ => Vec::new(),
    };
    Ok((direct, RangeForm::EliasFano(EliasFano::build(runs, layout)?)))
}

/// The last end, if codes fit a byte and all runs change among the small keys from 0 on.
fn last_small_end(runs: &Runs) -> Option<usize> {
    let (zero, ended) = (Number::natural(0), runs.ended());
    let last = ended.last().map_or(zero, |run| run.last.max(zero)).word;
    let is_small = last < MOST_KEYS_FOR_A_TRIE && ended.first().is_none_or(|run| run.last.next() >= zero);
    (is_small && runs.values <= u8::MAX.into()).then_some(last as usize)
}
