//! `recsplit gen`.

use super::spellings::{LANGUAGES, choice, delimiter, filter, replacement, selection, untyped_column, value};
use super::{progress, spellings, streams};
use crate::flags::{LAYOUTS, POLICIES};
use crate::read::{Delimiter, Filter, Selection, flags::FORMATS};
use crate::{Column, Duplicates, Error, Format, Language, Layout, Table, output, source};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  recsplit gen ports.csv --key name --value port:u16 -o src/ports.rs
  recsplit gen ports.csv --key name --value port:u16 -o ports.h
  recsplit gen Scripts.txt --inline-comment '#' --delimiter ';' --no-header --key 1:hex-char --range-table --value 2
  recsplit gen iso_639-3.json --records /639-3 --key alpha_3 --value name

A COLUMN is a name, a number from 1, a span such as 2.. or 2..=4, @line for the line number, or @index
for the row's place from 0. In JSON it may be nested, as outer.inner. Put a name in double quotes if
it is a number or holds : or =.
A TYPE is str (the default), bool, char, f32, f64 or an integer type such as u16.
hex-u32 and hex-char read hex with no 0x, and hex-str reads \"0053 0053\" as SS.
hex-bytes reads \"ff d8\" as two bytes. ipv4 and ipv6 read addresses, and in a range table blocks.
[str], [u16] and the like read lists. A final ? allows empty cells, as in u16?.

Limits: 2 GiB a file, 100,000,000 rows, 1 MiB a line (except in JSON), 128 levels of nesting.")]
pub struct Arguments {
    /// A word list, delimited text, JSON or JSON Lines; - for standard input
    file: PathBuf,
    /// The name of the static, or the prefix in C [default: the file's name, in upper case, or TABLE]
    #[arg(long)]
    name: Option<String>,
    /// The column of the keys [default: the first]
    #[arg(long, value_name = "COLUMN[:TYPE]", value_parser = selection)]
    key: Option<Selection>,
    /// A span of columns is one key, such as a name of several words
    #[arg(long)]
    joined_key: bool,
    /// Make a table of ranges. An integer or char key may be one, such as 0041..005A or 225-241
    #[arg(long)]
    range_table: bool,
    /// Take the same ranges, but store each of their keys in an ordinary table
    #[arg(long)]
    ranges: bool,
    /// The column with the last key of each row's range
    #[arg(long, value_name = "COLUMN", value_parser = untyped_column)]
    range_end: Option<Column>,
    /// Give the code points that have no row the values in a Unicode file's "# @missing:" lines
    #[arg(long)]
    unicode_defaults: bool,
    /// Leave out the rows that have no key
    #[arg(long)]
    skip_empty_keys: bool,
    /// Leave out the rows that lack a value which is not optional, or have none at all
    #[arg(long)]
    skip_empty_values: bool,
    /// What the cells of a list are cut at, or "tab" [default: spaces]
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    list_separator: Option<String>,
    /// Keep only the rows whose cell in this column is one of these values. Put one with a comma in double quotes
    #[arg(long = "where", value_name = "COLUMN=VALUE[,VALUE...]", value_parser = filter)]
    filters: Vec<Filter>,
    /// Read each value that is FROM as TO, also for --where. Put a FROM that has = in double quotes
    #[arg(long = "replace", value_name = "FROM=TO", value_parser = replacement)]
    replacements: Vec<(String, String)>,
    /// Where the records are in JSON, such as /data/items; * is every element
    #[arg(long, value_name = "POINTER")]
    records: Option<String>,
    /// A column of values. None makes a set; several, or one with a field name, make a struct
    #[arg(long, value_name = "[FIELD=]COLUMN[:TYPE]", value_parser = value)]
    value: Vec<Selection>,
    /// The name of that struct [default: PortsRow, for PORTS]
    #[arg(long, value_name = "NAME")]
    struct_name: Option<String>,
    /// A column whose cells are Rust or C source for values of this type. The file must be trusted
    #[arg(long, value_name = "COLUMN:SOURCE_TYPE", value_parser = spellings::source, conflicts_with = "value")]
    value_source: Option<(Selection, String)>,
    /// A header that a C header includes for its values as source, such as commands.h or <errno.h>
    #[arg(long, value_name = "HEADER")]
    include: Vec<String>,
    /// In C, store a zero after each key, so that it is a C string
    #[arg(long)]
    zero_terminated_keys: bool,
    /// Give the Rust file its own lookup, so that it needs no crate
    #[arg(long)]
    standalone: bool,
    /// The language of the file; a C header has its own lookup too [default: c for an output such as ports.h, or else rust]
    #[arg(long, value_parser = choice(&LANGUAGES))]
    language: Option<Language>,
    /// Where to write the file [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write nothing, and fail if the output file is missing or stale
    #[arg(long, requires = "output")]
    check: bool,
    /// Write nothing, and show the count and some entries as they were read
    #[arg(long, conflicts_with = "check")]
    preview: bool,
    #[command(flatten)]
    table: TableArguments,
    #[command(flatten)]
    text: streams::Text,
    /// The file's format [default: by its extension]
    #[arg(long, value_parser = choice(&FORMATS))]
    format: Option<Format>,
    /// The character between cells, "tab", or "whitespace" for runs of spaces and tabs [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    delimiter: Option<Delimiter>,
    /// Rows may have more cells than the first
    #[arg(long)]
    ragged: bool,
    /// The first row is a header. It is if a column is chosen by name
    #[arg(long)]
    header: bool,
    /// The first row is data
    #[arg(long, conflicts_with = "header")]
    no_header: bool,
    /// Quotes in cells are ordinary characters
    #[arg(long)]
    no_quoting: bool,
    /// Quotes enclose cells, even where they look like stray ones
    #[arg(long, conflicts_with = "no_quoting")]
    quoting: bool,
    /// Numbers have this, . or , before their fraction, and may have the other between thousands
    #[arg(long, value_name = "CHAR")]
    decimal_separator: Option<char>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The table")]
struct TableArguments {
    /// What to do when a key occurs again, or ranges overlap
    #[arg(long, value_name = "POLICY", value_parser = choice(&POLICIES), default_value = "error")]
    duplicates: Duplicates,
    /// Treat A to Z as a to z
    #[arg(long)]
    ignore_ascii_case: bool,
    /// Keep the file's order
    #[arg(long)]
    ordered: bool,
    /// Store 0 to 32 bits in place of each key; a foreign key is accepted with probability 2^-BITS
    #[arg(long, value_name = "BITS")]
    fingerprint_bits: Option<u32>,
    /// The layout [default: fast, or compact with --fingerprint-bits]
    #[arg(long, value_parser = choice(&LAYOUTS))]
    layout: Option<Layout>,
    /// Keys in a leaf of the compact layout, from 2 to 24
    #[arg(long, value_name = "KEYS")]
    leaf_size: Option<usize>,
    /// Average keys in a bucket of the compact layout, from 1 to 2000
    #[arg(long, value_name = "KEYS")]
    bucket_size: Option<usize>,
    /// Allow a search of over two minutes
    #[arg(long)]
    allow_slow: bool,
    /// Place the table's bytes in this link section
    #[arg(long, value_name = "NAME")]
    link_section: Option<String>,
    /// The visibility of the static: pub, pub(crate), pub(super) or empty
    #[arg(long, default_value = "pub")]
    visibility: String,
    /// The path of the recsplit crate in the generated code
    #[arg(long, value_name = "PATH", default_value = "::recsplit")]
    crate_path: String,
    /// The documentation of the static, in Markdown
    #[arg(long, value_name = "TEXT")]
    doc: Option<String>,
}

pub fn run(arguments: Arguments) -> Result<(), Error> {
    if arguments.preview {
        let table = table(arguments, Language::Rust);
        return streams::print(progress::watch(|audience| table.preview(audience))?.as_bytes());
    }
    let (output, check) =
        (arguments.output.clone().filter(|path| !streams::is_standard(path)), arguments.check);
    output.iter().try_for_each(|output| streams::check_distinct(&arguments.file, output))?;
    // A file that is there may prove to be up to date, and then needs no writing.
    if let Some(path) = output.as_ref().filter(|path| !check && !path.is_file()) {
        output::probe(path)?;
    }
    let language = arguments.language.or(output.as_deref().map(Language::of)).unwrap_or_default();
    let table = table(arguments, language);
    let (source, summary) = progress::watch(|audience| table.source_in(language, audience))?;
    deliver(&source, output, check)?;
    streams::remark(&summary);
    Ok(())
}

fn deliver(source: &str, output: Option<PathBuf>, check: bool) -> Result<(), Error> {
    match output {
        None if check => Err(Error::option("--check needs an output file")),
        None => streams::print(source.as_bytes()),
        Some(path) if !check => output::write_and_renew(&path, source.as_bytes()),
        Some(path) => {
            let old = std::fs::read(&path).map_err(Error::io("read", &path))?;
            // Git may have changed the line ends.
            if String::from_utf8_lossy(&old).replace("\r\n", "\n") == source {
                return Ok(());
            }
            Err(Error::input("the file is stale; run the same command without --check").at(path.display()))
        }
    }
}

/// The file's name in capitals, if that is a name in the language, and otherwise one that is made from it.
fn default_name(stem: &str, language: Language) -> String {
    let name = stem.replace(['-', '.', ' '], "_").to_uppercase();
    if language.check_name(&name).is_ok() {
        return name;
    }
    let words =
        name.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty() && word.is_ascii());
    let mut words: Vec<&str> = words.collect();
    if words.first().is_none_or(|word| word.starts_with(char::is_numeric)) {
        words.insert(0, "TABLE");
    }
    words.join("_")
}

fn table(arguments: Arguments, language: Language) -> Table<source::File> {
    let from_stdin = streams::is_standard(&arguments.file);
    let stem = if from_stdin {
        "table".into()
    } else {
        arguments.file.file_stem().unwrap_or_default().to_string_lossy()
    };
    let name = arguments.name.unwrap_or_else(|| default_name(&stem, language));
    let mut table = Table::from_file(name, streams::input_name(&arguments.file));

    let request = &mut table.source.0;
    request.from_stdin = from_stdin;
    request.joined_key = arguments.joined_key;
    request.ranges = arguments.ranges;
    request.range_end = arguments.range_end;
    request.unicode_defaults = arguments.unicode_defaults;
    request.skip_empty_keys = arguments.skip_empty_keys;
    request.skip_empty_values = arguments.skip_empty_values;
    request.list_separator = arguments.list_separator.map(spellings::separator);
    request.filters = arguments.filters;
    request.replacements = arguments.replacements;
    request.records = arguments.records;
    request.ragged = arguments.ragged;
    request.format = arguments.format;
    request.text = arguments.text.options();
    request.key = arguments.key;
    request.values = arguments.value;
    request.struct_name = arguments.struct_name;
    request.source = arguments.value_source;
    request.delimiter = arguments.delimiter;
    request.header = (arguments.header || arguments.no_header).then_some(arguments.header);
    request.quoting = (arguments.quoting || arguments.no_quoting).then_some(arguments.quoting);
    request.decimal_separator = arguments.decimal_separator;

    let TableArguments {
        duplicates,
        ignore_ascii_case,
        ordered,
        fingerprint_bits,
        layout,
        leaf_size,
        bucket_size,
        allow_slow,
        link_section,
        visibility,
        crate_path,
        doc,
    } = arguments.table;
    if let Some(text) = doc {
        table.doc(text);
    }
    arguments.include.into_iter().for_each(|header| _ = table.include(header));
    table.zero_terminated_keys(arguments.zero_terminated_keys);
    table.range_table(arguments.range_table).standalone(arguments.standalone);
    table.duplicates(duplicates).visibility(visibility).crate_path(crate_path).options =
        recsplit_engine::table::Options {
            layout,
            leaf_size,
            bucket_size,
            ignore_ascii_case,
            ordered,
            fingerprint_bits,
            link_section,
            allow_slow,
            ..Default::default()
        };
    table
}
