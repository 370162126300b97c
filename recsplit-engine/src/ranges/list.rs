//! The ranges of a table, as they are given.

use super::number::Number;
use crate::keys::{IntType, KeyKind, Literal};
use std::ops::{Bound, RangeInclusive};

/// The code points that are no `char`s.
pub const SURROGATES: RangeInclusive<u128> = 0xd800..=0xdfff;

#[derive(Clone, Copy, Debug)]
pub(super) struct Range {
    pub first: Number,
    pub last: Number,
}

#[derive(Clone, Debug, Default)]
pub struct RangeList {
    kind: Option<KeyKind>,
    pub(super) ranges: Vec<Range>,
    /// The least and the greatest key that ends a range, with their rows.
    pub(super) extremes: Option<[(Number, usize); 2]>,
}

impl RangeList {
    /// A list whose kind is known even if it stays empty.
    pub fn of(kind: KeyKind) -> Self {
        Self { kind: Some(kind), ..Self::default() }
    }

    /// `None` until a range has had an end.
    pub fn kind(&self) -> Option<&KeyKind> {
        self.kind.as_ref()
    }

    pub fn len(&self) -> usize {
        self.ranges.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// Adds a range, or says what is wrong with it, in words that follow "the range".
    pub fn push(&mut self, start: Bound<&Literal<'_>>, end: Bound<&Literal<'_>>) -> Result<(), String> {
        let (start_number, end_number) = (self.number(start)?, self.number(end)?);
        if matches!((start_number, end_number), (Some(start), Some(end)) if start > end) {
            return Err("runs backward".into());
        }
        let first = match (start, start_number) {
            (Bound::Excluded(_), Some(Number::MOST)) => return Err("is empty".into()),
            (Bound::Excluded(_), Some(number)) => Some(self.as_first(number.next())),
            _ => start_number,
        };
        let last = if let Bound::Excluded(_) = end { end_number.map(Number::previous) } else { end_number };
        let is_empty = matches!((first, last), (Some(first), Some(last)) if first > last);
        if is_empty || [first, last].into_iter().flatten().any(|end| !self.has(end)) {
            return Err("is empty".into());
        }
        for end in [first, last].into_iter().flatten() {
            let row = self.ranges.len();
            let [least, most] = self.extremes.get_or_insert([(end, row); 2]);
            if end < least.0 {
                *least = (end, row);
            } else if end > most.0 {
                *most = (end, row);
            }
        }
        let (first, last) =
            (first.unwrap_or(Number::LEAST), last.map_or(Number::MOST, |last| self.as_last(last)));
        self.ranges.push(Range { first, last });
        if matches!(self.extremes, Some([(least, _), (most, _)]) if least.is_negative() && most > Number::natural(u128::MAX / 2))
        {
            return Err("fits no integer type that also holds the others".into());
        }
        Ok(())
    }

    /// The number of an end, which must have the type of those before.
    fn number(&mut self, end: Bound<&Literal<'_>>) -> Result<Option<Number>, String> {
        let (Bound::Included(key) | Bound::Excluded(key)) = end else { return Ok(None) };
        let name = |kind: &KeyKind| kind.type_name().replace("'static ", "");
        let (kind, expected) = (key.kind(), self.kind.get_or_insert_with(|| key.kind()));
        match Number::of(key) {
            None => Err(format!("has a `{}`, but a range table takes only integers and `char`", name(&kind))),
            Some(_) if kind != *expected => Err(format!(
                "has a `{}`, but the first key is a `{}`; give all keys one type",
                name(&kind),
                name(expected)
            )),
            number => Ok(number),
        }
    }

    /// Whether the key type may have this number.
    fn has(&self, number: Number) -> bool {
        let (negative, magnitude) = sign_and_magnitude(number);
        match self.kind {
            Some(KeyKind::Int(int)) if int.is_known() => int.word(negative, magnitude).is_some(),
            Some(KeyKind::Char) => !negative && magnitude <= char::MAX as u128,
            _ => Literal::untyped_int(negative, magnitude).is_some(),
        }
    }

    fn is_of_chars(&self) -> bool {
        self.kind == Some(KeyKind::Char)
    }

    fn as_first(&self, number: Number) -> Number {
        if self.is_of_chars() && SURROGATES.contains(&number.word) {
            Number::natural(SURROGATES.end() + 1)
        } else {
            number
        }
    }

    /// The surrogates go with the `char` before them, so that it and the one after are neighbours.
    fn as_last(&self, number: Number) -> Number {
        if self.is_of_chars() && number.word + 1 == *SURROGATES.start() {
            Number::natural(*SURROGATES.end())
        } else {
            number
        }
    }

    /// A number as a key of this list. A surrogate gives the `char` before it.
    pub(super) fn key(&self, number: Number) -> Literal<'static> {
        match self.kind {
            Some(KeyKind::Char) => Literal::Char(char::from_u32(number.word as u32).unwrap_or('\u{d7ff}')),
            Some(KeyKind::Int(int)) if int.is_known() => Literal::Int(number.word, int),
            _ => Literal::Int(number.word, IntType::untyped(number.is_negative())),
        }
    }

    /// How far a range's last key is from its first. An open end is that of the key type.
    pub(super) fn width(&self, row: usize) -> u128 {
        let (Range { first, last }, [least, most]) = (self.ranges[row], self.limits());
        last.min(most).word.wrapping_sub(first.max(least).word)
    }

    /// The least and the greatest key, as far as the type is known.
    fn limits(&self) -> [Number; 2] {
        let keys = match self.kind {
            Some(KeyKind::Char) => [char::MIN, char::MAX].map(Literal::Char),
            Some(KeyKind::Int(int)) => {
                [if int.signed { !int.max() } else { 0 }, int.max()].map(|word| Literal::Int(word, int))
            }
            _ => return [Number::LEAST, Number::MOST],
        };
        keys.map(|key| Number::of(&key).unwrap_or(Number::MOST))
    }

    /// Cuts the ranges wherever one starts or ends. `take` gets the rows that cover each piece, in their order, and may stop that.
    pub fn cut<E>(&self, take: &mut dyn FnMut(&[u32]) -> Result<(), E>) -> Result<Self, E> {
        let (ranges, [least, most]) = (&self.ranges, self.limits());
        let mut waiting: Vec<u32> = (0..ranges.len() as u32).rev().collect();
        waiting.sort_by_key(|&row| std::cmp::Reverse(ranges[row as usize].first));
        let (mut pieces, mut begun, mut first) = (Vec::new(), Vec::<u32>::new(), Number::LEAST);
        loop {
            while let Some(&row) = waiting.last().filter(|&&row| ranges[row as usize].first <= first) {
                begun.insert(begun.partition_point(|&other| other < row), row);
                waiting.pop();
            }
            let until = waiting.last().map_or(Number::MOST, |&row| ranges[row as usize].first.previous());
            let last = begun.iter().fold(until, |last, &row| last.min(ranges[row as usize].last));
            if !begun.is_empty() && last >= least && first <= most {
                take(&begun)?;
                pieces.push(Range { first, last });
            }
            if last == Number::MOST {
                return Ok(Self { kind: self.kind.clone(), ranges: pieces, extremes: self.extremes });
            }
            begun.retain(|&row| ranges[row as usize].last > last);
            first = last.next();
        }
    }

    /// A range as Rust would write it, with each end as `write` has it.
    pub fn describe(&self, row: usize, write: &dyn Fn(&Literal<'_>) -> String) -> String {
        let Range { first, last } = self.ranges[row];
        let [start, end] = [first, last].map(|end| write(&self.key(end)));
        match (first, last) {
            (Number::LEAST, Number::MOST) => "..".into(),
            (Number::LEAST, _) => format!("..={end}"),
            _ if start == end => start,
            (_, Number::MOST) => format!("{start}.."),
            _ => format!("{start}..={end}"),
        }
    }
}

pub(super) fn sign_and_magnitude(number: Number) -> (bool, u128) {
    (number.is_negative(), if number.is_negative() { number.word.wrapping_neg() } else { number.word })
}
