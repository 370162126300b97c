//! What a standalone file refuses. `tests/standalone` compiles those that it does not.

use recsplit_build::Language::{self, C, Rust};
use recsplit_build::{ErrorKind, Table, source::Source};

#[track_caller]
fn refuses<S: Source>(table: &mut Table<S>, language: Language, what: &str) {
    let error = table.standalone(true).language(language).to_source().unwrap_err();
    assert!(error.to_string().contains(what) && error.kind() == ErrorKind::InvalidOption, "{error}");
}

#[test]
fn both_languages_name_what_they_lack() {
    for language in [Rust, C] {
        refuses(Table::set("T").entry(true), language, "cannot have keys of type bool");
        refuses(Table::set("T").entry((1, "a")), language, "cannot have keys that are tuples");
        refuses(Table::set("T").entry(1).key_type("u8"), language, "a key_type that differs from i32");
        refuses(Table::packed::<&[f32]>("T").entry(1, &[f32::NAN]), language, "a NaN in a list");
        refuses(Table::set("T").range_table(true), language, "a range table with no key");
        refuses(Table::set("T").entry(1).crate_path("mine"), language, "(.crate_path)");
        let error = Table::set("T").entry(1).standalone(language == Rust).language(language).to_expression();
        assert!(error.unwrap_err().to_string().contains("to_expression cannot give a standalone table"));
    }
}

#[test]
fn each_language_names_what_it_alone_lacks() {
    refuses(Table::set("T").entry(1).link_section(".tables"), Rust, "(.link_section)");
    refuses(Table::set("T").entry(1u128), C, "a C header cannot have keys of type u128");
    refuses(Table::set("T").range(1usize..9), C, "keys of type usize");
    refuses(Table::packed::<(u8, Option<i128>)>("T").entry(1, (1, None)), C, "values of type i128");
    refuses(Table::set("T").entry(1u128), C, "such as IPv6 addresses");
    refuses(Table::map("T", "void (*)(int)").entry(1, "f"), C, "a name with typedef");
    refuses(Table::map("T", "int").entry(1, "1").include("a\"\n#error"), C, "the include");
    refuses(Table::map("T", "u8").entry(1, "1").include("a.h"), Rust, "(.include) is only for a C header");
    refuses(Table::set("T").entry("a").zero_terminated_keys(true), Rust, "is only for a C header");
    refuses(Table::set("T").entry(1).zero_terminated_keys(true), C, "unless it stores strings");
    refuses(Table::set("T").entry("a\0b").zero_terminated_keys(true), C, "at entry 1, which has a zero");
    refuses(Table::set("T").entry(1).visibility("pub(crate)"), C, "(.visibility)");
    refuses(Table::set("T").entry(1).link_section("a\")))"), C, "the section");
    refuses(Table::set("_T").entry(1), C, "a C identifier that starts with a letter");
}

#[test]
fn a_struct_cannot_take_a_name_of_the_file() {
    for (language, name) in [
        (Rust, "Option"),
        (Rust, "LEN"),
        (C, "PortsText"),
        (C, "PORTS_LEN"),
        (C, "NULL"),
        (C, "SIZE_MAX"),
        (C, "UINT_FAST16_MAX"),
        (C, "INT8_C"),
        (C, "RECSPLIT_PORTS_KEYS"),
    ] {
        let mut table = Table::packed::<(u8, &str)>("ports");
        refuses(
            table.fields(["a", "b"]).struct_name(name).entry(1, (1, "")),
            language,
            &format!("a struct named {name}"),
        );
    }
}

#[test]
fn a_struct_may_be_named_in_capitals() {
    for name in ["RGB", "INTERVAL_MAX"] {
        let mut table = Table::packed::<(u8, u8)>("ports");
        let header = table.fields(["a", "b"]).struct_name(name).entry(1, (1, 2)).language(C).to_source();
        assert!(header.unwrap().contains(&format!("typedef struct {name} {{")));
    }
}

#[test]
fn a_header_has_its_keys_and_texts_as_text() {
    let mut table = Table::packed::<&str>("T");
    let header = table.entry("text/html; q=1", "café").entry("??/\"", "*/").language(C).to_source().unwrap();
    for line in [r#""text/html; q=1""#, r#""?\?/\"""#, r#""caf\303\251\000" /* café */"#, r#""*/\000""#] {
        assert!(header.contains(&format!("\n    {line}")), "{line}");
    }
}
