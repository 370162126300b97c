//! Names that later editions made keywords.

use test_scratch::Scratch;

fn run(edition: u16, names: &[&str]) -> String {
    let manifest =
        format!("edition = \"{edition}\"\n[dependencies]\nrecsplit = {{ path = \"../recsplit\" }}");
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), &format!("names-{edition}"), &manifest);
    let program = "{
        #[derive(recsplit::Keywords)]
        #[recsplit(derive(Display))]
        enum Word { as_str, NAME }
        const NAME: u8 = 7;
        static MAP: recsplit::Map<u8, u8> = recsplit::recsplit_map! { 1 => NAME + 1, 2 => 0 };
        println!(\"{} {}\", Word::from_keyword(\"NAME\").unwrap(), MAP[&1]);
    }
    let (NAME, n) = (9u8, 1u8);
    println!(\"{}\", recsplit::recsplit_match!(match n { NAME @ 1 if NAME > 0 => NAME, _ => 0 }));";
    let body: String = names.iter().map(|name| program.replace("NAME", name)).collect();
    scratch.write("src/main.rs", &format!("extern crate recsplit; fn main() {{ {body} }}"));
    scratch.run(&[])
}

#[test]
fn gen_is_a_name_before_2024() {
    assert_eq!(run(2021, &["gen"]), "gen 8\n1\n");
}

#[test]
fn four_more_are_names_in_2015() {
    assert_eq!(run(2015, &["async", "await", "dyn", "try"]), "async 8\n1\nawait 8\n1\ndyn 8\n1\ntry 8\n1\n");
}

#[test]
fn an_error_is_reported_in_2015() {
    let manifest = "edition = \"2015\"\n[dependencies]\nrecsplit = { path = \"../recsplit\" }";
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "error-2015", manifest);
    scratch.write(
        "src/main.rs",
        "extern crate recsplit; #[derive(recsplit::Keywords)] pub struct A; fn main() {}",
    );
    let found = scratch.diagnostics();
    assert!(matches!(&found[..], [only] if only.text.contains("only for an enum")), "{found:?}");
}
