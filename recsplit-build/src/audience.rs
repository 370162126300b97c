//! Who reads the messages: someone at the command line, or the author of a build script.
#![cfg_attr(not(all(feature = "csv", feature = "json")), allow(dead_code))]

use recsplit_engine::notice::in_build_script;
use recsplit_engine::threads::Progress;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// An option: in words, as a flag and as a method. `{}` stands for an argument.
#[derive(Clone, Copy, Debug)]
pub struct Named(&'static str, &'static str, &'static str);

pub const COMMENT: Named = Named("comment", "--comment {}", ".comment({})");
pub const CRATE_PATH: Named = Named("crate path", "--crate-path", ".crate_path");
pub const DECIMAL: Named = Named("decimal separator", "--decimal-separator", ".decimal_separator");
pub const DELIMITER: Named = Named("delimiter", "--delimiter", ".delimiter");
pub const DUPLICATES: Named = Named("duplicates", "--duplicates", ".duplicates");
pub const ENCODING: Named = Named("encoding", "--encoding {}", ".encoding({})");
pub const FIELD: Named = Named("field", "--value FIELD=COLUMN", ".field");
pub const FORMAT: Named = Named("format", "--format", ".format");
pub const HEADER: Named = Named("header", "--header or --no-header", ".header(true) or .header(false)");
pub const HEX: Named = Named("hex", "a type such as hex-u32", "a type such as Hex<u32>");
pub const INDEX: Named = Named("index", "@index", "Column::INDEX");
pub const INLINE_COMMENT: Named = Named("inline comment", "--inline-comment {}", ".inline_comment({})");
pub const JOINED_KEY: Named = Named("joined key", "--joined-key", ".joined_key(true)");
pub const KEY: Named = Named("key", "--key {}", ".key({})");
pub const LINK_SECTION: Named = Named("link section", "--link-section", ".link_section");
pub const OPTIONAL: Named = Named("optional", "a type such as 'u16?'", "a type such as Option<u16>");
pub const QUOTING: Named = Named("quoting", "--quoting or --no-quoting", ".quoting(true) or .quoting(false)");
pub const RAGGED: Named = Named("ragged", "--ragged", ".ragged(true)");
pub const RANGES: Named = Named("ranges", "--ranges", ".ranges(true)");
pub const RANGE_END: Named = Named("range end", "--range-end", ".range_end");
pub const RANGE_TABLE: Named = Named("range table", "--range-table", ".range_table(true)");
pub const RECORDS: Named = Named("records", "--records {}", ".records({})");
pub const SKIP_EMPTY_KEYS: Named = Named("skip empty keys", "--skip-empty-keys", ".skip_empty_keys(true)");
pub const SKIP_LINES: Named = Named("skip lines", "--skip-lines", ".skip_lines");
pub const VISIBILITY: Named = Named("visibility", "--visibility", ".visibility");
pub const WHERE: Named = Named("where", "--where", ".keep_where");
pub const WHITESPACE: Named = Named("whitespace", "--delimiter whitespace", ".delimiter_whitespace()");

/// Watches long work.
pub trait Observer: Send + Sync {
    /// `total` is 0 if it is not known.
    fn advance(&self, stage: &'static str, done: usize, total: usize);
    /// Prints a line on standard error.
    fn print(&self, line: &str);
}

#[derive(Clone, Default)]
#[allow(missing_debug_implementations)] // Reachable only through a sealed trait.
pub struct Audience {
    pub is_command: bool,
    pub observer: Option<Arc<dyn Observer>>,
}

impl Audience {
    /// As they would write it.
    pub fn spell(&self, Named(_, flag, method): Named) -> &'static str {
        if self.is_command { flag } else { method }
    }

    /// "the header option (--header or --no-header)".
    pub fn option(&self, option: Named) -> String {
        format!("the {} option ({})", option.0, self.spell(option))
    }

    pub fn option_with(&self, option: Named, argument: &str) -> String {
        let is_plain = argument.chars().all(|it| it.is_alphanumeric() || "/-_.".contains(it));
        let argument = match self.is_command {
            true if is_plain && !argument.is_empty() => argument.into(),
            true => format!("'{}'", argument.escape_debug()),
            false => format!("{argument:?}"),
        };
        self.option(option).replace("{}", &argument)
    }

    /// Tells of a reading that is legitimate, but probably not intended.
    pub fn warn(&self, place: &str, message: &str) {
        // A second line would be an instruction to Cargo.
        let text = format!("{place}: {message}").replace(['\n', '\r'], " ");
        // A closed stream is no reason to fail.
        match &self.observer {
            Some(observer) => observer.print(&format!("warning: {text}")),
            None if !self.is_command && in_build_script() => {
                _ = writeln!(io::stdout(), "cargo::warning={text}")
            }
            None => _ = writeln!(io::stderr(), "warning: {text}"),
        }
    }

    /// What a solver tells of each task.
    pub fn solving(&self) -> Option<Progress> {
        let (observer, done) = (self.observer.clone()?, AtomicUsize::new(0));
        Some(Arc::new(move |tasks| {
            observer.advance("solving", done.fetch_add(1, Relaxed) % tasks + 1, tasks)
        }))
    }

    pub fn advance(&self, stage: &'static str, done: usize, total: usize) {
        if let Some(observer) = &self.observer {
            observer.advance(stage, done, total);
        }
    }
}
