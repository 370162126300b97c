//! What gperf's flags and declarations can set. The comments on the fields are the command's help.

use clap::builder::{OsStringValueParser, TypedValueParser};

fn text() -> impl TypedValueParser<Value = String> {
    OsStringValueParser::new().map(|value| super::text::text_of(value.as_encoded_bytes()))
}

/// A name is C source, and is not checked: gperf's users give `Class::find` or a macro too.
fn name() -> impl TypedValueParser<Value = String> {
    text().try_map(|name| match name.trim().is_empty() || name.contains(['\n', '\r']) {
        true => Err("a name is one line, and is not empty"),
        false => Ok(name),
    })
}

#[allow(missing_docs)]
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Settings {
    /// Each of these characters ends a keyword that has no quotes [default: ,]
    #[arg(short = 'e', long, value_name = "LIST", value_parser = text(), allow_hyphen_values = true, help_heading = "The input")]
    pub(super) delimiters: Option<String>,
    /// The declarations have a struct, which each keyword's line fills
    #[arg(short = 't', long, help_heading = "The input")]
    pub(super) struct_type: bool,
    /// Take A to Z for a to z
    #[arg(long, help_heading = "The input")]
    pub(super) ignore_case: bool,
    /// Allow a keyword twice. The lookup gives its first entry, and the others follow that in the word list
    #[arg(short = 'D', long, help_heading = "The input")]
    pub duplicates: bool,

    /// ANSI-C or C, which both give C89, or C++, which gives a class [default: ANSI-C]
    #[arg(short = 'L', long, value_name = "NAME", value_parser = text(), help_heading = "The code")]
    pub(super) language: Option<String>,
    /// Make the word list const
    #[arg(short = 'C', long, help_heading = "The code")]
    pub(super) readonly_tables: bool,
    /// Give the constants as an enum, which is inside the lookup unless the table is global
    #[arg(short = 'E', long = "enum", help_heading = "The code")]
    pub(super) enumerates: bool,
    /// Include string.h
    #[arg(short = 'I', long, help_heading = "The code")]
    pub(super) includes: bool,
    /// Declare the word list outside the lookup
    #[arg(short = 'G', long, help_heading = "The code")]
    pub(super) global_table: bool,
    /// Keep the keywords in one pool, and their offsets in the word list, so that nothing is relocated
    #[arg(short = 'P', long, help_heading = "The code")]
    pub(super) pic: bool,
    /// With a global table, declare the length table too. The lookup always compares lengths
    #[arg(short = 'l', long, alias = "compare-strlen", help_heading = "The code")]
    pub(super) compare_lengths: bool,
    /// Leave the struct's declaration out
    #[arg(short = 'T', long, help_heading = "The code")]
    pub(super) omit_struct_type: bool,

    /// The struct's first field, which has the keyword [default: name]
    #[arg(short = 'K', long, value_name = "NAME", value_parser = name(), help_heading = "Names")]
    pub(super) slot_name: Option<String>,
    /// The hash function [default: hash]
    #[arg(short = 'H', long, alias = "hash-fn-name", value_name = "NAME", value_parser = name(), help_heading = "Names")]
    pub(super) hash_function_name: Option<String>,
    /// The lookup [default: in_word_set]
    #[arg(short = 'N', long, alias = "lookup-fn-name", value_name = "NAME", value_parser = name(), help_heading = "Names")]
    pub(super) lookup_function_name: Option<String>,
    /// The C++ class [default: Perfect_Hash]
    #[arg(short = 'Z', long, value_name = "NAME", value_parser = name(), help_heading = "Names")]
    pub(super) class_name: Option<String>,
    /// The pool [default: stringpool]
    #[arg(short = 'Q', long, value_name = "NAME", value_parser = name(), help_heading = "Names")]
    pub(super) string_pool_name: Option<String>,
    /// The word list [default: wordlist]
    #[arg(short = 'W', long, value_name = "NAME", value_parser = name(), help_heading = "Names")]
    pub(super) word_array_name: Option<String>,
    /// The length table [default: lengthtable]
    #[arg(long, value_name = "NAME", value_parser = name(), help_heading = "Names")]
    pub(super) length_table_name: Option<String>,
    /// What stands before TOTAL_KEYWORDS and the other constants
    #[arg(long, value_name = "PREFIX", value_parser = text(), help_heading = "Names")]
    pub(super) constants_prefix: Option<String>,
}

impl Settings {
    /// What the declaration `%name` turns on. `Some(None)` if it has no effect here.
    pub(super) fn switch(&mut self, name: &str) -> Option<Option<&mut bool>> {
        Some(Some(match name {
            "struct-type" => &mut self.struct_type,
            "ignore-case" => &mut self.ignore_case,
            "compare-lengths" => &mut self.compare_lengths,
            "readonly-tables" => &mut self.readonly_tables,
            "enum" => &mut self.enumerates,
            "includes" => &mut self.includes,
            "global-table" => &mut self.global_table,
            "pic" => &mut self.pic,
            "omit-struct-type" => &mut self.omit_struct_type,
            "7bit" | "compare-strncmp" | "null-strings" => return Some(None),
            _ => return None,
        }))
    }

    /// Likewise, what `%name=value` sets.
    pub(super) fn option(&mut self, name: &str) -> Option<Option<&mut Option<String>>> {
        Some(Some(match name {
            "delimiters" => &mut self.delimiters,
            "language" => &mut self.language,
            "switch" => return Some(None),
            _ => return None,
        }))
    }

    /// Likewise, what `%define name value` sets.
    pub(super) fn definition(&mut self, name: &str) -> Option<Option<&mut Option<String>>> {
        Some(Some(match name {
            "slot-name" => &mut self.slot_name,
            "hash-function-name" => &mut self.hash_function_name,
            "lookup-function-name" => &mut self.lookup_function_name,
            "class-name" => &mut self.class_name,
            "string-pool-name" => &mut self.string_pool_name,
            "word-array-name" => &mut self.word_array_name,
            "length-table-name" => &mut self.length_table_name,
            "constants-prefix" => &mut self.constants_prefix,
            "initializer-suffix" => return Some(None),
            _ => return None,
        }))
    }
}
