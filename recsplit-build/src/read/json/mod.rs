//! JSON and JSON Lines: finding the records.

mod fields;
mod records;
mod tree;

use super::collect::Collector;
use super::document::{Document, starts_as_json};
use super::request::Request;
use crate::Error;
use crate::audience::{FORMAT, KEY, RECORDS};
use serde_json::value::RawValue;
use tree::{Child, Tree, is_array, is_object, steps};

pub fn read(request: &Request, document: &Document, collector: &mut Collector<'_>) -> Result<(), Error> {
    let (tree, text) = (Tree(document), document.text.trim_start());
    if !starts_as_json(text) {
        let found = if text.is_empty() { ", but the file is empty" } else { "" };
        return Err(
            document.error(document.offset_of(text), format!("expected a JSON object or array{found}"))
        );
    }
    let root = tree.root(text)?;
    if let Some(pointer) = &request.records {
        return records::read(request, tree, &at_pointer(tree, &[root], pointer)?, collector);
    }
    let children = tree.children(root)?;
    let Some((pointer, is_sure)) = wrapped(tree, &children)? else {
        return records::read(request, tree, &children, collector);
    };
    let advice = format!("for the records inside, set {}", document.audience.option_with(RECORDS, &pointer));
    if request.key.is_none() && request.values.is_empty() && request.source.is_none() {
        let own = document.audience.option_with(KEY, "key");
        let message = format!("the keys would be the names in the top object; {advice}; or else set {own}");
        if is_sure {
            return Err(document.error(tree.offset_of(root), message));
        }
        document.warn(tree.offset_of(root), &message);
    }
    records::read(request, tree, &children, collector)
        .map_err(|error| Error::new(error.kind(), format!("{error}; {advice}")))
}

pub fn read_lines(
    request: &Request,
    document: &Document,
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    let (tree, mut roots) = (Tree(document), Vec::new());
    let lines = document.text.split('\n').filter(|line| !request.text.is_comment(line));
    for line in lines.filter_map(|line| request.text.content(line.trim())) {
        if line == "[" {
            let option = document.audience.option(FORMAT);
            let message = format!("an array over several lines is JSON, not JSON Lines; set {option}");
            return Err(document.error(document.offset_of(line), message));
        }
        roots.push(tree.root(line)?);
    }
    let records = match &request.records {
        Some(pointer) => at_pointer(tree, &roots, pointer)?,
        None => roots.into_iter().map(|value| Child { name: None, value }).collect(),
    };
    records::read(request, tree, &records, collector)
}

/// The children of whatever `pointer` leads to.
fn at_pointer<'a>(tree: Tree<'a>, roots: &[&'a RawValue], pointer: &str) -> Result<Vec<Child<'a>>, Error> {
    let (steps, mut records, mut is_found) = (steps(pointer), Vec::new(), roots.is_empty());
    for root in roots {
        for found in tree.select(root, &steps)? {
            is_found = true;
            // A final `*` that takes the objects or scalars of an array has reached the records.
            let is_last_star = steps.last().is_some_and(|it| it == "*") && !is_array(found.value);
            if is_last_star && (found.name.is_none() || !is_object(found.value)) {
                records.push(found);
            } else if is_array(found.value) || is_object(found.value) || found.value.get() == "null" {
                records.extend(tree.children(found.value)?);
            } else {
                let message = format!("{pointer:?} leads here, and not to an array or an object of records");
                return Err(tree.0.error(tree.offset_of(found.value), message));
            }
        }
    }
    if is_found { Ok(records) } else { Err(leads_nowhere(tree, roots[0], pointer)?) }
}

/// The error that lists what there is where a pointer ends.
fn leads_nowhere<'a>(tree: Tree<'a>, root: &'a RawValue, pointer: &str) -> Result<Error, Error> {
    let (steps, mut last) = (steps(pointer), root);
    for len in 1..steps.len() {
        last = tree.select(root, &steps[..len])?.first().map_or(last, |found| found.value);
    }
    let names: Vec<&str> =
        tree.children(last)?.iter().filter_map(|it| Some(it.name?.get())).take(100).collect();
    let there = match &names[..] {
        [] if is_array(last) => "this is an array, whose elements are * or 0, 1 and so on".into(),
        [] => "this has no members".into(),
        names => format!("this object has {}", names.join(", ")),
    };
    Ok(tree.0.error(tree.offset_of(last), format!("nothing is at {pointer:?}; {there}")))
}

/// If the top object seems only to wrap the records: their pointer, and whether that is beyond doubt.
fn wrapped<'a>(tree: Tree<'a>, members: &[Child<'a>]) -> Result<Option<(String, bool)>, Error> {
    let mut arrays = members.iter().filter(|it| is_array(it.value));
    let inner = match (members, arrays.next(), arrays.next()) {
        ([only], ..) | (_, Some(only), None) => only,
        _ => return Ok(None),
    };
    let (Some(name), Some(first)) = (inner.name, tree.children(inner.value)?.first().map(|it| it.value))
    else {
        return Ok(None);
    };
    let pointer = format!("/{}", tree.text(name)?.unwrap_or_default().replace('~', "~0").replace('/', "~1"));
    let is_sure = members.len() == 1 && is_array(inner.value);
    Ok((is_sure || is_object(first)).then_some((pointer, is_sure)))
}
