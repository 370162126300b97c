//! JSON values as raw text, opened a level at a time, so that no digit is lost, a repeated name is seen,
//! and every cell knows its place.

use crate::audience::FORMAT;
use crate::read::document::Document;
use crate::{Error, ErrorKind};
use serde_core::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::fmt;

const MAX_DEPTH: usize = 128;

/// An element of an array, or a member of an object.
#[derive(Clone, Copy)]
pub struct Child<'a> {
    pub name: Option<&'a RawValue>,
    pub value: &'a RawValue,
}

pub fn is_array(value: &RawValue) -> bool {
    value.get().starts_with('[')
}

pub fn is_object(value: &RawValue) -> bool {
    value.get().starts_with('{')
}

/// The steps of a JSON pointer, or of names joined by dots.
pub fn steps(path: &str) -> Vec<String> {
    match path.strip_prefix('/') {
        Some(pointer) => pointer.split('/').map(|step| step.replace("~1", "/").replace("~0", "~")).collect(),
        None => path.split_terminator('.').map(String::from).collect(),
    }
}

#[derive(Clone, Copy)]
pub struct Tree<'a>(pub &'a Document);

impl<'a> Tree<'a> {
    /// Checks a whole value.
    pub fn root(self, text: &'a str) -> Result<&'a RawValue, Error> {
        self.check_depth(text)?;
        self.parse(text)
    }

    pub fn offset_of(self, value: &RawValue) -> usize {
        self.0.offset_of(value.get())
    }

    /// A scalar has none.
    pub fn children(self, value: &'a RawValue) -> Result<Vec<Child<'a>>, Error> {
        Ok(if is_object(value) {
            self.parse::<Members<'a>>(value.get())?.0
        } else if is_array(value) {
            self.parse::<Vec<&RawValue>>(value.get())?
                .into_iter()
                .map(|value| Child { name: None, value })
                .collect()
        } else {
            Vec::new()
        })
    }

    /// What `steps` lead to, where `*` is every child.
    pub fn select(self, from: &'a RawValue, steps: &[String]) -> Result<Vec<Child<'a>>, Error> {
        let mut reached = vec![Child { name: None, value: from }];
        for step in steps {
            let mut next = Vec::new();
            for parent in reached {
                for (index, child) in self.children(parent.value)?.into_iter().enumerate() {
                    let name = child
                        .name
                        .map_or_else(|| Ok(Some(index.to_string().into())), |name| self.text(name))?;
                    next.extend((step == "*" || name.as_deref() == Some(step)).then_some(child));
                }
            }
            reached = next;
        }
        Ok(reached)
    }

    /// The text of a scalar. `None` is null.
    pub fn text(self, value: &'a RawValue) -> Result<Option<Cow<'a, str>>, Error> {
        let raw = value.get();
        match raw.as_bytes().first() {
            Some(b'"') if raw.contains('\\') => Ok(Some(self.parse::<String>(raw)?.into())),
            Some(b'"') => Ok(Some(raw[1..raw.len() - 1].into())),
            Some(b'[' | b'{') => Err(self.0.error(
                self.0.offset_of(raw),
                "expected a string, number or bool, not a nested value; a field inside it is a column such as \"outer.inner\"",
            )),
            _ => Ok((raw != "null").then_some(raw.into())),
        }
    }

    fn parse<T: Deserialize<'a>>(self, text: &'a str) -> Result<T, Error> {
        serde_json::from_str(text).map_err(|error| {
            let lines: usize =
                text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
            let hint = if cause == "trailing characters" {
                format!("; for JSON Lines, with one record a line, set {}", self.0.audience.option(FORMAT))
            } else {
                String::new()
            };
            let offset = self.0.offset_of(text) + lines + error.column().saturating_sub(1);
            self.0.error(offset, format!("invalid JSON: {cause}{hint}"))
        })
    }

    fn check_depth(self, text: &str) -> Result<(), Error> {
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
                    return Err(error.at(self.0.place(self.0.offset_of(text) + at)));
                }
                (false, b'[' | b'{') => depth += 1,
                (false, b']' | b'}') => depth = depth.saturating_sub(1),
                _ => {}
            }
            at += 1;
        }
        Ok(())
    }
}

/// An object's members in order, repeats included.
struct Members<'a>(Vec<Child<'a>>);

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
        while let Some((name, value)) = map.next_entry()? {
            self.0.push(Child { name: Some(name), value });
        }
        Ok(self)
    }
}
