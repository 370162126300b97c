//! The columns of one record, and of the values inside it. Each value is opened once, however many columns lie in it.

use super::tree::{Child, Tree, is_array, is_object};
use crate::Error;
use crate::read::names::Names;
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::collections::hash_map::{Entry, HashMap};

/// A record's columns: an object's members, an array's elements, or a lone "value". The name that the
/// record has in an object comes first, as "key".
pub struct Fields<'a> {
    pub record: Child<'a>,
    pub names: Names<'a>,
    pub values: Vec<&'a RawValue>,
    searches: usize,
    /// The children of the values that a path has led through, by their offsets.
    opened: HashMap<usize, (Names<'a>, Vec<&'a RawValue>)>,
}

impl<'a> Fields<'a> {
    /// For so many columns to be looked for.
    pub fn new(tree: Tree<'a>, record: Child<'a>, searches: usize) -> Result<Self, Error> {
        let (mut names, mut values) = match is_object(record.value) || is_array(record.value) {
            true => children(tree, record.value, 1 + usize::from(record.name.is_some()))?,
            false => (vec!["value".into()], vec![record.value]),
        };
        if let Some(name) = record.name {
            names.insert(0, if names.contains(&"key".into()) { "" } else { "key" }.into());
            values.insert(0, name);
        }
        Ok(Self { record, names: Names::new(names, searches), values, searches, opened: HashMap::new() })
    }

    /// What `steps` lead to, where `*` is every child.
    pub fn nested(&mut self, tree: Tree<'a>, steps: &[String]) -> Result<Vec<&'a RawValue>, Error> {
        let mut reached = vec![self.record.value];
        for step in steps {
            for parent in std::mem::take(&mut reached) {
                let (names, values) = match self.opened.entry(tree.offset_of(parent)) {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        let (names, values) = children(tree, parent, 0)?;
                        entry.insert((Names::new(names, self.searches), values))
                    }
                };
                match step.as_str() {
                    "*" => reached.extend_from_slice(values),
                    name => reached.extend(names.each_equal(name).map(|at| values[at])),
                }
            }
        }
        Ok(reached)
    }
}

/// With their names. An array's elements are numbered from `first`.
fn children<'a>(
    tree: Tree<'a>,
    parent: &'a RawValue,
    first: usize,
) -> Result<(Vec<Cow<'a, str>>, Vec<&'a RawValue>), Error> {
    let (mut names, mut values) = (Vec::new(), Vec::new());
    for (number, child) in (first..).zip(tree.children(parent)?) {
        names.push(match child.name {
            Some(name) => tree.text(name)?.unwrap_or_default(),
            None => number.to_string().into(),
        });
        values.push(child.value);
    }
    Ok((names, values))
}
