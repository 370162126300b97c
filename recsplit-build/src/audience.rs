//! Who reads the messages: someone at the command line, or the author of a build script.
#![cfg_attr(not(all(feature = "csv", feature = "json")), allow(dead_code))]

use recsplit_engine::notice::in_build_script;
use recsplit_engine::threads::Progress;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// An option as messages name it. `{}` stands for an argument.
#[derive(Clone, Copy, Debug)]
pub struct Named {
    words: &'static str,
    flag: &'static str,
    method: &'static str,
    /// What it drops or changes besides the fault at hand. Advice never names the option without that.
    effect: Option<&'static str>,
}

const fn named(words: &'static str, flag: &'static str, method: &'static str) -> Named {
    Named { words, flag, method, effect: None }
}

impl Named {
    const fn which(self, effect: &'static str) -> Self {
        Self { effect: Some(effect), ..self }
    }

    /// For a message that does not advise it.
    pub const fn alone(self) -> Self {
        Self { effect: None, ..self }
    }
}

pub const ADDRESS: Named = named("address", "the type ipv4", "the type Ipv4Addr");
pub const COMMENT: Named =
    named("comment", "--comment {}", ".comment({})").which("drops every line that starts so");
pub const CRATE_PATH: Named = named("crate path", "--crate-path", ".crate_path");
pub const DECIMAL: Named = named("decimal separator", "--decimal-separator", ".decimal_separator");
pub const DELIMITER: Named = named("delimiter", "--delimiter", ".delimiter");
pub const DUPLICATES: Named = named("duplicates", "--duplicates", ".duplicates")
    .which("keeps the first or the last and drops the others, or collects their values");
pub const OVERLAPS: Named = DUPLICATES
    .which("keeps the first, the last or the narrowest and drops the others, or collects their values");
pub const ENCODING: Named = named("encoding", "--encoding {}", ".encoding({})")
    .which("garbles the text without an error if the label is wrong");
pub const FIELD: Named = named("field", "--value FIELD=COLUMN", ".field");
pub const FORMAT: Named = named("format", "--format", ".format");
pub const HEADER: Named = named("header", "--header or --no-header", ".header(true) or .header(false)");
pub const HEX: Named = named("hex", "a type such as hex-u32", "a type such as Hex<u32>");
pub const INCLUDE: Named = named("include", "--include", ".include");
pub const INDEX: Named = named("index", "@index", "Column::INDEX");
pub const INLINE_COMMENT: Named =
    named("inline comment", "--inline-comment {}", ".inline_comment({})").which("cuts every line there");
pub const JOINED_KEY: Named = named("joined key", "--joined-key", ".joined_key(true)");
pub const JOINED_SPAN: Named = named("joined key", "--key {}.. --joined-key", ".key({}..).joined_key(true)");
pub const KEY: Named = named("key", "--key {}", ".key({})");
pub const LIST: Named = named("list", "a type such as '[str]'", "a type such as Vec<&str>");
pub const LIST_SEPARATOR: Named = named("list separator", "--list-separator {}", ".list_separator({})");
pub const LIST_SPAN: Named = named("value", "--value '{}..:[TYPE]'", ".value::<Vec<T>>({}..)");
pub const LINK_SECTION: Named = named("link section", "--link-section", ".link_section");
pub const NO_QUOTING: Named =
    named("quoting", "--no-quoting", ".quoting(false)").which("makes every quote part of its cell");
pub const OPTIONAL: Named = named("optional", "a type such as 'u16?'", "a type such as Option<u16>");
pub const QUOTING: Named = named("quoting", "--quoting", ".quoting(true)");
pub const RAGGED: Named =
    named("ragged", "--ragged", ".ragged(true)").which("ignores the cells that you do not choose");
pub const RANGES: Named = named("ranges", "--ranges", ".ranges(true)");
pub const RANGE_END: Named = named("range end", "--range-end", ".range_end");
pub const RANGE_TABLE: Named = named("range table", "--range-table", ".range_table(true)");
pub const RECORDS: Named =
    named("records", "--records {}", ".records({})").which("ignores the rest of the file");
pub const REPLACE: Named = named("replace", "--replace FROM=TO", ".replace(from, to)");
pub const SKIP_EMPTY_KEYS: Named =
    named("skip empty keys", "--skip-empty-keys", ".skip_empty_keys(true)").which("leaves such rows out");
pub const SKIP_EMPTY_VALUES: Named =
    named("skip empty values", "--skip-empty-values", ".skip_empty_values(true)")
        .which("leaves such rows out");
pub const SKIP_LINES: Named =
    named("skip lines", "--skip-lines", ".skip_lines").which("drops the first lines");
pub const UNICODE_DEFAULTS: Named =
    named("Unicode defaults", "--unicode-defaults", ".unicode_defaults(true)");
pub const VALUE_SPAN: Named = named("value", "--value {}..", ".value::<&str>({}..)");
pub const VISIBILITY: Named = named("visibility", "--visibility", ".visibility");
pub const WHERE: Named = named("where", "--where", ".keep_where");
pub const WHITESPACE: Named = named("whitespace", "--delimiter whitespace", ".delimiter_whitespace()")
    .which("ends a cell at every space, even within a name");
pub const WORDS: Named =
    named("format", "--format words", ".format(Format::Words)").which("makes each whole line a key");
pub const ZERO_TERMINATED: Named =
    named("zero-terminated keys", "--zero-terminated-keys", ".zero_terminated_keys(true)");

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
    #[cfg(feature = "cli")]
    pub const COMMAND: Self = Self { is_command: true, observer: None };

    /// As they would write it.
    pub fn spell(&self, option: Named) -> &'static str {
        if self.is_command { option.flag } else { option.method }
    }

    /// "the header option (--header or --no-header)", and then its effect.
    pub fn option(&self, option: Named) -> String {
        let effect = option.effect.map_or(String::new(), |effect| format!(", which {effect}"));
        format!("the {} option ({}){effect}", option.words, self.spell(option))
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

    /// With the number of a column.
    pub fn option_for(&self, option: Named, column: usize) -> String {
        self.option(option).replace("{}", &column.to_string())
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
