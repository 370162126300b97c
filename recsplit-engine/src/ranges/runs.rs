//! From ranges, which may overlap and leave gaps, to runs that cover every key once.

use super::list::{RangeList, sign_and_magnitude};
use super::number::Number;
use crate::keys::{Extreme, Literal};
use std::collections::BinaryHeap;

/// What to do when a key occurs more than once, or ranges overlap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Duplicates {
    /// Fail, and name both places.
    #[default]
    Error,
    /// Keep the first row that has the key.
    KeepFirst,
    /// Keep the last row that has the key.
    KeepLast,
    /// In a range table, keep the narrowest range that has the key, as among nested blocks of addresses. Two that are
    /// as wide as each other may overlap only if they have one value.
    Narrowest,
    /// Give the key a list of the values of all its rows, in their order. The values must be packed ones.
    Collect,
}

/// Which of the rows with one key stay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Winner {
    First,
    Last,
    Narrowest,
    All,
}

impl Winner {
    /// `None` if the policy refuses them. Only this crate can match a policy without a wildcard.
    pub fn of(policy: Duplicates) -> Option<Self> {
        match policy {
            Duplicates::Error => None,
            Duplicates::KeepFirst => Some(Self::First),
            Duplicates::KeepLast => Some(Self::Last),
            Duplicates::Narrowest => Some(Self::Narrowest),
            Duplicates::Collect => Some(Self::All),
        }
    }
}

/// The rows of two ranges that share a key.
#[derive(Clone, Copy, Debug)]
pub struct Overlap {
    pub earlier: usize,
    pub later: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub last: Number,
    pub code: u32,
}

#[derive(Debug)]
pub struct Runs {
    /// In order, up to [`Number::MOST`]. Neighbours have different codes.
    pub(super) runs: Vec<Run>,
    /// The number of values, which is the code of a gap.
    pub(super) values: u32,
    /// The least key that was written, which the key type therefore holds. All keys before it are in the first run.
    pub(super) origin: Number,
    /// The least and the greatest key that was written, for the compiler to check against the key type.
    pub(super) extremes: Vec<(Extreme, Literal<'static>)>,
}

impl Runs {
    /// Each range has one of `codes`, which are less than `values`. Other keys get the code `rest`, if there is one.
    pub fn new(
        list: &RangeList,
        codes: &[u32],
        values: u32,
        rest: Option<u32>,
        policy: Duplicates,
    ) -> Result<Self, Overlap> {
        let ranges = &list.ranges;
        let mut waiting: Vec<usize> = (0..ranges.len()).collect();
        waiting.sort_by_key(|&row| ranges[row].first);
        let by_rank = ranked(list, &waiting, codes, policy)?;
        let mut ranks = vec![0; ranges.len()];
        by_rank.iter().enumerate().for_each(|(rank, &row)| ranks[row] = rank);

        // A sweep upward. The ranges that have begun are in a heap, with the winner on top.
        let (mut waiting, mut begun) = (&waiting[..], BinaryHeap::new());
        let (mut runs, mut at) = (Vec::<Run>::new(), Number::LEAST);
        loop {
            while let Some((&row, later)) = waiting.split_first().filter(|(row, _)| ranges[**row].first <= at)
            {
                begun.push(ranks[row]);
                waiting = later;
            }
            while begun.peek().is_some_and(|&top| ranges[by_rank[top]].last < at) {
                begun.pop();
            }
            let until = waiting.first().map_or(Number::MOST, |&row| ranges[row].first.previous());
            let run = match begun.peek().map(|&top| by_rank[top]) {
                Some(row) => Run { last: ranges[row].last.min(until), code: codes[row] },
                None => Run { last: until, code: rest.unwrap_or(values) },
            };
            match runs.last_mut() {
                Some(before) if before.code == run.code => before.last = run.last,
                _ => runs.push(run),
            }
            if run.last == Number::MOST {
                break;
            }
            at = run.last.next();
        }

        let extreme = |(number, row): (Number, usize)| {
            let (negative, magnitude) = sign_and_magnitude(number);
            (Extreme { field: 0, negative, magnitude, row }, list.key(number))
        };
        let origin = list.extremes.map_or(Number::natural(0), |[least, _]| least.0);
        Ok(Self {
            runs,
            values,
            origin,
            extremes: list.extremes.into_iter().flatten().map(extreme).collect(),
        })
    }

    /// Numbers the values in the order of their keys, so that the order of the rows does not show, and drops those that
    /// have lost all their keys to others. Gives each one's former code.
    pub fn renumber(&mut self) -> Vec<u32> {
        let (mut codes, mut former) = (vec![None; self.values as usize], Vec::new());
        for run in self.runs.iter().filter(|run| run.code < self.values) {
            codes[run.code as usize].get_or_insert_with(|| {
                former.push(run.code);
                former.len() as u32 - 1
            });
        }
        self.values = former.len() as u32;
        for run in &mut self.runs {
            run.code = codes.get(run.code as usize).and_then(|&code| code).unwrap_or(self.values);
        }
        former
    }

    /// The runs that have an end, which are all but the last.
    pub(super) fn ended(&self) -> &[Run] {
        &self.runs[..self.runs.len() - 1]
    }

    /// The runs from that of `key` on.
    pub(super) fn from(&self, key: Number) -> &[Run] {
        &self.runs[self.runs.partition_point(|run| run.last < key)..]
    }

    /// The codes of the keys from `first` on, in `len` bytes. A set has eight in each.
    pub(super) fn array(&self, first: usize, len: usize, is_set: bool) -> Vec<u8> {
        let keys = if is_set { len * u8::BITS as usize } else { len };
        let mut codes = Vec::with_capacity(keys);
        for run in self.from(Number::natural(first as u128)) {
            let reached = (run.last.word - first as u128).min(keys as u128 - 1) as usize + 1;
            codes.resize(reached, run.code as u8);
            if reached == keys {
                break;
            }
        }
        let byte = |eight: &[u8]| eight.iter().rev().fold(0, |byte, code| byte << 1 | code);
        if is_set { codes.chunks(u8::BITS as usize).map(byte).collect() } else { codes }
    }
}

/// The rows, with each before those that it loses to. `sorted` has them by their first keys.
fn ranked(
    list: &RangeList,
    sorted: &[usize],
    codes: &[u32],
    policy: Duplicates,
) -> Result<Vec<usize>, Overlap> {
    let refuse = |rows: &[usize], clash: &dyn Fn(usize, usize) -> bool| {
        let overlap = rows
            .windows(2)
            .find(|it| list.ranges[it[1]].first <= list.ranges[it[0]].last && clash(it[0], it[1]));
        overlap.map_or(Ok(()), |it| Err(Overlap { earlier: it[0].min(it[1]), later: it[0].max(it[1]) }))
    };
    let mut rows: Vec<usize> = (0..sorted.len()).collect();
    match Winner::of(policy) {
        // Ranges that collect their values have been cut apart by now.
        None | Some(Winner::All) => refuse(sorted, &|_, _| true)?,
        Some(Winner::First) => rows.reverse(),
        Some(Winner::Last) => {}
        Some(Winner::Narrowest) => {
            rows.copy_from_slice(sorted);
            rows.sort_by_key(|&row| !list.width(row));
            refuse(&rows, &|a, b| list.width(a) == list.width(b) && codes[a] != codes[b])?;
        }
    }
    Ok(rows)
}
