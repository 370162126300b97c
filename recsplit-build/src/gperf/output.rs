//! Fills `file.txt`: the user's code, the lookup, and around that the names and types that gperf's manual promises.

use super::declarations::Declarations;
use super::keywords::Keyword;
use super::sections::Code;
use super::word_list::WordList;
use super::{Settings, text::text_of};
use crate::standalone::c::{arrays::string, in_comment};
use crate::standalone::template::Blanks;
use crate::standalone::{NOTICE, c89};
use recsplit_core::__writer::Hash;
use std::path::Path;

const FILE: &str = include_str!("file.txt");
/// The line after the user's code. No byte is this character, so no line of theirs is.
const BACK_TO_OURS: &str = "\u{100}";
const NUMBERS_A_LINE: usize = 20;

/// The files that `#line` names. `None` is standard input or output.
#[derive(Clone, Copy, Debug, Default)]
pub struct Paths<'a> {
    /// That of the input.
    pub input: Option<&'a Path>,
    /// That of the output.
    pub output: Option<&'a Path>,
}

pub fn file(
    declarations: &Declarations,
    list: &WordList<'_>,
    last_code: Option<&Code>,
    settings: &Settings,
    paths: Paths<'_>,
) -> String {
    let (name, mut blanks) = (own_name(list, settings), Blanks::default());
    let copied =
        |code: &Code| format!("{}\n{}\n{BACK_TO_OURS}\n", directive(code.first_line, paths.input), code.text);
    let user_struct = declarations.user_struct.as_ref();
    blanks.set("first_code", declarations.code.iter().map(copied).collect::<String>());
    let declared = user_struct.filter(|_| !settings.omit_struct_type);
    blanks.set("struct", declared.map(|it| copied(&it.declaration)).unwrap_or_default());
    blanks.set("last_code", last_code.map(copied).unwrap_or_default());
    let input = paths.input.and_then(Path::file_name).map(|it| in_comment(&it.to_string_lossy()));
    blanks.set("input", text_of(input.as_deref().unwrap_or("standard input").as_bytes()));
    blanks.set("notice", NOTICE.join("\n * "));

    let keys: Vec<&[u8]> = list.keywords.iter().map(|it| &*it.bytes).collect();
    let lookup = c89::lookup(&name, &list.table, &list.distinct, &keys, has_pool(settings));
    blanks.set("lookup", text_of(lookup.as_bytes()));
    describe_names(settings, &name, &mut blanks);
    describe_numbers(list, settings, &mut blanks);
    describe_types(user_struct.map(|it| &*it.type_name), settings, &mut blanks);
    blanks.set("rows", rows(list, settings, paths.input));
    with_own_lines(&blanks.fill(&c89::named(FILE, &name)), paths.output)
}

/// A word list that the user's code never sees gets a pool unasked, since that is smaller.
fn has_pool(settings: &Settings) -> bool {
    settings.pic || !settings.struct_type && !settings.global_table
}

/// It tells this table's own names from those of others in a program, even where macros rename their lookups.
fn own_name(list: &WordList<'_>, settings: &Settings) -> String {
    let settings = format!("{settings:?}");
    let rows = list.keywords.iter().flat_map(|it| [&it.bytes, it.fields.as_bytes()]);
    let bytes = rows.chain([settings.as_bytes()]).collect::<Vec<&[u8]>>().join(&b'\n');
    format!("{:08x}", Hash::Xxh3(0).bytes::<false>(&bytes) >> u32::BITS)
}

fn describe_names(settings: &Settings, name: &str, blanks: &mut Blanks) {
    let is_class = settings.language.as_deref() == Some("C++");
    let shows_lengths = settings.global_table && settings.compare_lengths;
    for (blank, given, default) in [
        ("slot", &settings.slot_name, "name"),
        ("hash", &settings.hash_function_name, "hash"),
        ("find", &settings.lookup_function_name, "in_word_set"),
        ("class", &settings.class_name, "Perfect_Hash"),
        ("pool", &settings.string_pool_name, "stringpool"),
        ("list", &settings.word_array_name, "wordlist"),
        ("prefix", &settings.constants_prefix, ""),
        ("lengths", &settings.length_table_name, "lengthtable"),
    ] {
        blanks.set(blank, given.as_deref().unwrap_or(default));
    }
    if !shows_lengths {
        blanks.set("lengths", c89::named("OWN_LENGTHS", name));
    }
    blanks.set("lengths_const", if settings.readonly_tables || !shows_lengths { "const " } else { "" });
    for (flag, is_on) in [
        ("class", is_class),
        ("enum", settings.enumerates),
        ("global", settings.global_table),
        ("includes", settings.includes),
        ("row", settings.struct_type),
        ("pool", has_pool(settings)),
        ("named_pool", settings.pic && (settings.global_table || settings.struct_type)),
    ] {
        blanks.flag(flag, is_on);
    }
}

fn describe_numbers(list: &WordList<'_>, settings: &Settings, blanks: &mut Blanks) {
    let lengths: Vec<usize> = list.keywords.iter().map(|it| it.bytes.len()).collect();
    let constants = [
        ("TOTAL_KEYWORDS", lengths.len()),
        ("MIN_WORD_LENGTH", *lengths.iter().min().unwrap_or(&0)),
        ("MAX_WORD_LENGTH", *lengths.iter().max().unwrap_or(&0)),
        ("MIN_HASH_VALUE", 0),
        ("MAX_HASH_VALUE", lengths.len() - 1),
    ];
    let prefix = settings.constants_prefix.as_deref().unwrap_or_default();
    blanks.set("macros", constants.map(|(name, value)| format!("#define {prefix}{name} {value}")).join("\n"));
    blanks.set(
        "enumerators",
        constants.map(|(name, value)| format!("    {prefix}{name} = {value}")).join(",\n"),
    );
    blanks.flag("duplicates", list.places.len() < lengths.len());
    for (type_blank, blank, numbers) in
        [("length_type", "length_numbers", &lengths), ("place_type", "place_numbers", &list.places)]
    {
        let line = |numbers: &[usize]| {
            numbers.iter().fold("   ".into(), |line: String, it| line + &format!(" {it},"))
        };
        blanks.set(blank, numbers.chunks(NUMBERS_A_LINE).map(line).collect::<Vec<String>>().join("\n"));
        let type_name = match numbers.iter().max() {
            Some(0x1_0000..) => "unsigned int",
            Some(0x100..) => "unsigned short",
            _ => "unsigned char",
        };
        blanks.set(type_blank, type_name);
    }
}

fn describe_types(type_name: Option<&str>, settings: &Settings, blanks: &mut Blanks) {
    // A list that its user cannot reach is constant anyhow.
    let is_constant = settings.readonly_tables || type_name.is_none() && !settings.global_table;
    let element = match (type_name, has_pool(settings)) {
        (None, false) => format!("const char *{}", if is_constant { "const " } else { "" }),
        (name, _) if name.is_some_and(|it| it.starts_with("const ")) || !is_constant => {
            format!("{} ", name.unwrap_or("int"))
        }
        (name, _) => format!("const {} ", name.unwrap_or("int")),
    };
    blanks.set("result", if type_name.is_some() { &element } else { "const char " });
    blanks.set("element", element);
}

/// The initialisers of the word list.
fn rows(list: &WordList<'_>, settings: &Settings, input: Option<&Path>) -> String {
    let mut end = 0;
    let row = |Keyword { line, bytes, fields }: &&Keyword<'_>| {
        let key = match has_pool(settings) {
            true => format!("{end} /* {} */", in_comment(&bytes.escape_ascii().to_string())),
            false => string(bytes),
        };
        end += bytes.len() + 1;
        let rest = match fields.trim_ascii() {
            _ if !settings.struct_type => return format!("    {key},"),
            "" => String::new(),
            // A comment must not swallow the brace.
            fields if fields.contains("//") => format!(", {fields}\n    "),
            fields => format!(", {fields}"),
        };
        format!("{}\n    {{{key}{rest}}},", directive(*line, input))
    };
    let rows = list.keywords.iter().map(row).chain(settings.struct_type.then(|| BACK_TO_OURS.into()));
    rows.collect::<Vec<String>>().join("\n")
}

fn directive(line: usize, path: Option<&Path>) -> String {
    let name = path.map(|path| format!(" {}", string(path.as_os_str().as_encoded_bytes())));
    format!("#line {line}{}", name.unwrap_or_default())
}

/// Makes the compiler count our own lines as the output's again. Standard output has no name to go back to.
fn with_own_lines(code: &str, path: Option<&Path>) -> String {
    let line = |(next, line): (usize, &str)| match (line, path) {
        (BACK_TO_OURS, Some(_)) => directive(next, path),
        (BACK_TO_OURS, None) => String::new(),
        _ => line.into(),
    };
    (2..).zip(code.split('\n')).map(line).collect::<Vec<String>>().join("\n")
}
