//! A table's keys as plain data, which every emitter reads.

use super::Options;
use super::choice::{Choice, choose, suits_bytes};
use crate::forms::{
    ByLength, Bytes, Dense, Fingerprints, Grouped, Integers, KeyArray, Pooled, RowIndex, Rows, Standalone,
    Swept,
};
use crate::index::Job;
use crate::keys::{KeyKind, KeyList};
use crate::tasks::Resources;
use crate::threads::{Progress, Threads};
use crate::{Error, notice};

#[derive(Debug)]
pub struct Table {
    pub kind: KeyKind,
    pub ignores_case: bool,
    /// The keys' rows, in the order of the table's entries.
    pub rows: Vec<u32>,
    pub form: Form,
    /// What a target gets instead, if its pointers have under 64 bits. It has the same entries.
    pub small: Option<Bytes>,
}

#[derive(Debug)]
pub enum Form {
    Empty,
    Dense(Dense),
    Integers(Integers),
    KeyArray(KeyArray),
    Rows(Rows),
    ByLength(ByLength),
    Grouped(Grouped),
    Pooled(Pooled),
    Fingerprints(Fingerprints),
    Swept(Swept),
    Standalone(Standalone),
}

impl Table {
    /// The keys must be distinct.
    pub fn build(
        keys: &KeyList,
        options: &Options,
        threads: Threads,
        progress: Option<Progress>,
    ) -> Result<Self, Error> {
        keys.check()?;
        options.check(keys)?;
        notice::tell_if_unoptimised(keys.len(), 0.0);
        let (allow_slow, ignores_case) = (options.allow_slow, options.ignore_ascii_case);
        let job = Job {
            keys: &keys.strings,
            are_strings: keys.kind().is_string(),
            ignores_case,
            is_ordered: options.ordered,
            method: options.method(keys.len()),
            resources: Resources {
                threads,
                backend: None,
                progress,
                allow_slow,
                memory: None,
                all_keys: None,
            },
        };
        let choice = choose(keys, options);
        let sum = suits_bytes(keys, options, &choice).then(|| Bytes::search(&job)).flatten();
        let wished = sum.as_ref().filter(|_| !options.ordered).map(|sum| &sum.rows[..]);
        let (form, rows) = build(&job, keys, options, choice, wished)?;
        let small = sum.map(|sum| Bytes::new(&job, sum, &rows));
        Ok(Self { kind: keys.kind().clone(), ignores_case, rows, form, small })
    }

    /// Whether the emitter must add all keys as an array of their type.
    pub fn needs_key_array(&self) -> bool {
        matches!(self.form, Form::Empty | Form::Dense(_) | Form::Integers(_) | Form::KeyArray(_))
    }

    /// The bytes of that array, if the keys are declared as `kind`. `None` if only the compiler knows.
    pub fn key_array_size(&self, kind: &KeyKind) -> Option<usize> {
        let each = match kind {
            _ if !self.needs_key_array() || self.rows.is_empty() => 0,
            KeyKind::Int(int) => int.bits as usize / 8,
            KeyKind::Char => size_of::<char>(),
            KeyKind::Bool => size_of::<bool>(),
            KeyKind::Text | KeyKind::Bytes | KeyKind::Tuple(_) | KeyKind::Custom => return None,
        };
        Some(each * self.rows.len())
    }
}

/// Three forms need luck with a cheap hash. Each has a general one to fall back on. A form that can have its entries in any
/// order takes the `wished` one.
fn build(
    job: &Job<'_>,
    keys: &KeyList,
    options: &Options,
    choice: Choice,
    wished: Option<&[u32]>,
) -> Result<(Form, Vec<u32>), Error> {
    fn named<T>(form: fn(T) -> Form, (data, rows): (T, Vec<u32>)) -> (Form, Vec<u32>) {
        (form(data), rows)
    }
    let standalone =
        || Standalone::build(job, keys, options.fingerprint_bits).map(|it| named(Form::Standalone, it));
    Ok(match choice {
        Choice::Standalone => standalone()?,
        Choice::Empty => (Form::Empty, Vec::new()),
        Choice::Dense(span) => named(Form::Dense, Dense::build(job.keys, span)),
        Choice::Integers(load) => match Integers::build(job.keys, load) {
            Some(built) => named(Form::Integers, built),
            None => named(Form::KeyArray, KeyArray::build(job, Integers::attempts(job.keys))?),
        },
        Choice::KeyArray => named(Form::KeyArray, KeyArray::build(job, 0)?),
        Choice::Rows(index) => {
            // Pilots would need an array to keep that order.
            let wished = wished.filter(|_| !matches!(index, RowIndex::WidePilots));
            match wished.map_or_else(|| Rows::build(job, index), |order| Rows::in_order(job, order)) {
                Some(built) => named(Form::Rows, built),
                None if options.standalone => standalone()?,
                None => named(Form::Pooled, Pooled::build(job)?),
            }
        }
        Choice::ByLength(load, lengths) => named(Form::ByLength, ByLength::build(job, load, lengths)?),
        Choice::Grouped(parameters, lengths) => {
            named(Form::Grouped, Grouped::build(job, parameters, lengths)?)
        }
        Choice::Pooled => named(Form::Pooled, Pooled::build(job)?),
        Choice::Fingerprints(bits) => named(Form::Fingerprints, Fingerprints::build(job, bits)?),
        Choice::Swept => match Swept::build(job)? {
            Some(built) => named(Form::Swept, built),
            None => named(Form::Fingerprints, Fingerprints::build(job, u8::BITS)?),
        },
    })
}

impl Form {
    /// Its name, and the bytes of its arrays.
    pub fn name_and_size(&self) -> (&'static str, usize) {
        match self {
            Self::Empty => ("empty", 0),
            Self::Dense(it) => ("dense", it.size()),
            Self::Integers(it) => ("integers", it.size()),
            Self::KeyArray(it) => ("key_array", it.size()),
            Self::Rows(it) => ("rows", it.size()),
            Self::ByLength(it) => ("by_length", it.size()),
            Self::Grouped(it) => ("grouped", it.size()),
            Self::Pooled(it) => ("pooled", it.size()),
            Self::Fingerprints(it) => ("fingerprints", it.size()),
            Self::Swept(it) => ("swept", it.size()),
            Self::Standalone(it) => ("standalone", it.size()),
        }
    }
}
