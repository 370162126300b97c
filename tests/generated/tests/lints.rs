//! The compiler's lints see the values that a user wrote, and not the code around them.

use recsplit_build::Table;
use test_scratch::Scratch;

fn lints(name: &str, program: &str) -> Vec<String> {
    let scratch = Scratch::with_recsplit(env!("CARGO_TARGET_TMPDIR"), name);
    scratch.write("src/main.rs", program);
    scratch.diagnostics().into_iter().map(|it| if it.code.is_empty() { it.text } else { it.code }).collect()
}

fn source(name: &str, type_name: &str, value: &str) -> String {
    Table::map(name, type_name).entry("a", value).to_source().unwrap()
}

#[test]
fn a_value_that_overflows_is_an_error() {
    let expression = Table::map("B", "i32").entry("a", "3000000000").to_expression().unwrap();
    let program = format!(
        "{} static B: recsplit::Map<&str, i32> = {expression}; {} fn main() {{ B.len(); }}",
        source("A", "u8", "256"),
        source("C", "u8", "{ stringify!($(a)*); 257 }"),
    );
    let overflows =
        lints("overflowing-literals", &program).into_iter().filter(|it| it == "overflowing_literals");
    assert_eq!(overflows.count(), 3);
    let program = source("A", "fn() -> u8", "|| 255u8 + 1") + "fn main() { A[\"a\"](); }";
    assert_eq!(lints("overflowing-sum", &program), ["arithmetic_overflow"]);
}

#[test]
fn no_text_in_a_value_brings_out_the_lints_on_style() {
    let inner = Table::map("INNER", "u8").entry(1u8, "std::primitive::u8::MAX").to_expression().unwrap();
    let tables = [
        source("A", "&str", "\"macro_rules\""),
        source("B", "Option<&str>", "std::option::Option::Some(\"Pay $5!\")"),
        source("C", "&str", "stringify!($(a)*)"),
        source("D", "recsplit::Map<u8, u8>", &inner),
    ];
    let local = source("small", "u8", "1");
    let program = format!(
        "#![forbid(unused_qualifications, unused_imports, dead_code)] {} fn main() {{ {local} assert!(small.len() == 1); }}",
        tables.concat()
    );
    assert_eq!(lints("style", &program), [""; 0]);
}
