//! Spellings of the command that a file may also have as plain text.
//!
//! `@index` numbers the rows, and quotes in `--where` enclose a value. But a column may be named `@index`, as in
//! JSON-LD, and a cell may have quotes in it. So the file is tried first, and what it has wins.

use super::collect::Collector;
use super::column::Column;
use super::document::Document;
use super::replacing::Replacing;
use super::request::{Filter, Request};
use super::{formats, sniff};

const INDEX: &str = "@index";

/// The request, with the literal reading wherever the file bears that out.
pub fn resolve(request: &Request, document: &Document) -> Request {
    let mut resolved = request.clone();
    for selection in resolved.key.iter_mut().chain(&mut resolved.values) {
        let Some(cell_type) = selection.literal_type.filter(|_| document.text.contains('@')) else {
            continue;
        };
        if try_filter(request, document, INDEX.into(), Vec::new()).has_column {
            (selection.column, selection.cell_type) = (INDEX.into(), cell_type);
        }
    }
    for filter in &mut resolved.filters {
        let Some(values) = filter.literal_values.take() else { continue };
        let with_quotes = values.iter().filter(|value| value.contains('"')).cloned().collect();
        if try_filter(request, document, filter.column.clone(), with_quotes).has_value {
            filter.values = values;
        }
    }
    resolved
}

#[derive(Default)]
struct Trial {
    has_column: bool,
    has_value: bool,
}

/// Reads the file in silence, with only this filter.
fn try_filter(request: &Request, document: &Document, column: Column, values: Vec<String>) -> Trial {
    let request =
        Request { filters: vec![Filter { column, values, literal_values: None }], ..request.clone() };
    let (selections, replacing) = (request.selections(), Replacing::new(&request.replacements));
    let Ok(mut collector) = Collector::new(&request, &selections, &replacing, document, "TRIAL") else {
        return Trial::default();
    };
    let read = || formats::read(sniff::format(&request, document)?, &request, document, &mut collector);
    let is_read = document.in_silence(read).is_ok();
    Trial {
        has_column: is_read && collector.filtering.has_left_out,
        has_value: collector.filtering.has_seen_any(),
    }
}
