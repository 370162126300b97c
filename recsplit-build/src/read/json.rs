//! JSON and JSON Lines.
//!
//! Values stay raw text until a column asks for them, so that no digit is lost, a repeated name is
//! seen, and every cell knows its place.

use super::collect::{CellKind, Collector, RawCell};
use super::document::Document;
use super::request::{Column, ColumnKind, Request};
use crate::{Error, ErrorKind};
use serde_core::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::fmt;

const MAX_DEPTH: usize = 128;

pub fn read(request: &Request, document: &Document, collector: &mut Collector<'_>) -> Result<(), Error> {
    let mut reader = Reader::new(request, document, collector);
    let text = document.text.trim_start();
    reader.check_depth(text)?;
    if text.starts_with('{') {
        let members: Members<'_> = reader.parse(text)?;
        members.0.into_iter().try_for_each(|(name, value)| reader.record(Some(name), value))?;
    } else if text.starts_with('[') {
        let records: Vec<&RawValue> = reader.parse(text)?;
        records.into_iter().try_for_each(|record| reader.record(None, record))?;
    } else {
        return Err(document.error(document.offset_of(text), "expected a JSON object or array"));
    }
    reader.finish()
}

pub fn read_lines(
    request: &Request,
    document: &Document,
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    let mut reader = Reader::new(request, document, collector);
    for line in document.text.split('\n').filter_map(|line| request.text.content(line.trim())) {
        if line == "[" {
            return Err(document.error(
                document.offset_of(line),
                "an array over several lines is JSON, not JSON Lines; set the format option",
            ));
        }
        reader.check_depth(line)?;
        reader.record(None, reader.parse(line)?)?;
    }
    reader.finish()
}

struct Reader<'a, 'c> {
    document: &'a Document,
    collector: &'a mut Collector<'c>,
    columns: Vec<Column>,
    optional: Vec<bool>,
    has_key_column: bool,
    /// For each column that no record has had yet, the error to give if none does.
    unseen: Vec<Option<Error>>,
    records: usize,
    /// An offset, and the line that it is on.
    cursor: (usize, usize),
}

impl<'a, 'c> Reader<'a, 'c> {
    fn new(request: &Request, document: &'a Document, collector: &'a mut Collector<'c>) -> Self {
        let columns = collector.columns();
        let optional = collector.wanted().map(|it| it.cell_type.optional).collect();
        let unseen = columns.iter().map(|_| None).collect();
        let has_key_column = request.key.is_some();
        Self { document, collector, columns, optional, has_key_column, unseen, records: 0, cursor: (0, 1) }
    }

    fn parse<T: Deserialize<'a>>(&self, text: &'a str) -> Result<T, Error> {
        serde_json::from_str(text).map_err(|error| {
            let lines: usize =
                text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
            let hint = if cause == "trailing characters" {
                "; for one record a line, use the JSON Lines format"
            } else {
                ""
            };
            let offset = self.document.offset_of(text) + lines + error.column().saturating_sub(1);
            self.document.error(offset, format!("invalid JSON: {cause}{hint}"))
        })
    }

    fn check_depth(&self, text: &str) -> Result<(), Error> {
        let (bytes, mut at, mut depth, mut in_string) = (text.as_bytes(), 0, 0usize, false);
        while at < bytes.len() {
            match (in_string, bytes[at]) {
                (true, b'\\') => at += 1,
                (_, b'"') => in_string = !in_string,
                (false, b'[' | b'{') if depth == MAX_DEPTH => {
                    let error = Error::new(
                        ErrorKind::TooLarge,
                        format!("the JSON nests deeper than the limit of {MAX_DEPTH}"),
                    );
                    return Err(error.at(self.document.place(self.document.offset_of(text) + at)));
                }
                (false, b'[' | b'{') => depth += 1,
                (false, b']' | b'}') => depth = depth.saturating_sub(1),
                _ => {}
            }
            at += 1;
        }
        Ok(())
    }

    /// The text of a scalar. `None` is null.
    fn text(&self, value: &'a RawValue) -> Result<Option<Cow<'a, str>>, Error> {
        let raw = value.get();
        match raw.as_bytes().first() {
            Some(b'"') if raw.contains('\\') => Ok(Some(self.parse::<String>(raw)?.into())),
            Some(b'"') => Ok(Some(raw[1..raw.len() - 1].into())),
            Some(b'[' | b'{') => Err(self.document.error(
                self.document.offset_of(raw),
                "expected a string, number or bool, not a nested value",
            )),
            _ => Ok((raw != "null").then_some(raw.into())),
        }
    }

    /// A record's columns: an object's members, an array's elements, or a lone "value". The name that
    /// the record has in an object comes first, as "key".
    fn fields(
        &self,
        name: Option<&'a RawValue>,
        record: &'a RawValue,
    ) -> Result<(Vec<Cow<'a, str>>, Vec<&'a RawValue>), Error> {
        let (mut names, mut values): (Vec<Cow<'a, str>>, Vec<&RawValue>) = (Vec::new(), Vec::new());
        if record.get().starts_with('{') {
            for (name, value) in self.parse::<Members<'a>>(record.get())?.0 {
                names.push(self.text(name)?.unwrap_or_default());
                values.push(value);
            }
        } else if record.get().starts_with('[') {
            values = self.parse(record.get())?;
            names = (1..=values.len())
                .map(|number| (number + usize::from(name.is_some())).to_string().into())
                .collect();
        } else {
            (names, values) = (vec!["value".into()], vec![record]);
        }
        if let Some(name) = name {
            names.insert(0, if names.contains(&"key".into()) { "" } else { "key" }.into());
            values.insert(0, name);
        }
        Ok((names, values))
    }

    fn record(&mut self, name: Option<&'a RawValue>, record: &'a RawValue) -> Result<(), Error> {
        let start = self.document.offset_of(name.unwrap_or(record).get());
        self.cursor = (start, self.cursor.1 + self.document.text[self.cursor.0..start].matches('\n').count());
        let (names, values) = self.fields(name, record)?;
        let mut cells = Vec::new();
        for (number, column) in self.columns.iter().enumerate() {
            let fail = |message: String| self.document.error(start, message);
            // Members have no order, so a number would pick different ones from record to record.
            if matches!(column.0, ColumnKind::Number(place) if place > 1 || name.is_none())
                && record.get().starts_with('{')
            {
                let what = if number == 0 && !self.has_key_column {
                    "the key's column"
                } else {
                    "a JSON object's columns"
                };
                return Err(fail(format!("choose {what} by name: {}", column.missing(&names))));
            }
            cells.push(match column.find(&names).map_err(fail)? {
                Some(at) => {
                    self.unseen[number] = None;
                    (self.text(values[at])?, self.document.offset_of(values[at].get()))
                }
                None if self.optional[number] => {
                    if self.records == 0 {
                        self.unseen[number] = Some(fail(column.missing(&names)));
                    }
                    (None, start)
                }
                None => return Err(fail(column.missing(&names))),
            });
        }
        self.records += 1;
        let kind = |offset: usize| {
            if self.document.text[offset..].starts_with('"') { CellKind::String } else { CellKind::Bare }
        };
        let cells: Vec<RawCell<'_>> = cells
            .iter()
            .map(|(text, offset)| RawCell { text: text.as_deref(), offset: *offset, kind: kind(*offset) })
            .collect();
        self.collector.row(self.cursor.1, &cells)
    }

    /// An optional column that no record has is most likely misspelled.
    fn finish(self) -> Result<(), Error> {
        self.unseen.into_iter().flatten().next().map_or(Ok(()), Err)
    }
}

/// An object's members in order, repeats included.
struct Members<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
