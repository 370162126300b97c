//! Standalone Rust, on this compiler and on Rust 1.63.

use crate::{CRATE, OUT, folder, generated, run};
use recsplit_build::{Layout, Table};
use std::fs;
use std::path::Path;
use test_standalone::Case;

const EDITIONS: [&str; 4] = ["2015", "2018", "2021", "2024"];
const STRICT: &str = "--crate-type lib --emit metadata -Dwarnings -Funsafe-code";

/// Compiles all cases as a library, and as a program that uses none, with every lint of this compiler forbidden.
fn compile_under_every_lint(folder: &Path, rustc: &str, editions: &[&str]) {
    let help = run(folder, "env", &[rustc, "-Whelp"]);
    let lints = help.lines().filter_map(|line| match line.split_whitespace().collect::<Vec<&str>>()[..] {
        [name, "allow" | "warn", ..] => Some(name),
        _ => None,
    });
    // Unstable lints are unknown ones.
    let lints = lints.filter(|name| !["unknown-lints", "warnings"].contains(name));
    // The compiler's own `?` and derives allow the first two, and the names of some cases' fields the others.
    let allowed = ["unreachable-code", "unused-qualifications", "non-snake-case", "non-camel-case-types"];
    let flags: String =
        lints.map(|name| format!("-{}{name}\n", if allowed.contains(&name) { 'D' } else { 'F' })).collect();
    assert!(flags.contains("-Ftrivial-numeric-casts\n") && flags.contains("-Fdead-code\n"));
    fs::write(folder.join("library"), format!("{flags}-Aunknown-lints\n--crate-type=lib")).unwrap();
    // These find fault with any `pub` there, which is the visibility that the cases ask for.
    let flags = flags.replace("-Funreachable-pub\n", "").replace("-Funnameable-types\n", "");
    fs::write(folder.join("program"), format!("{flags}-Aunknown-lints")).unwrap();
    let modules =
        generated("modules.rs").unwrap().replace("#![no_std]", "fn main() {}").replace("pub mod", "mod");
    let modules = modules.replace("#[path = \"", &format!("#[path = \"{}/", OUT.escape_debug()));
    fs::write(folder.join("main.rs"), modules).unwrap();
    let compile = |edition: &str, flags: &str, file: &str| {
        run(folder, "env", &[rustc, "--emit=metadata", "--edition", edition, flags, file]);
    };
    editions.iter().for_each(|edition| compile(edition, "@library", &format!("{OUT}/modules.rs")));
    compile("2021", "@program", "main.rs");
}

#[test]
fn every_edition_takes_it_with_every_lint_forbidden() {
    compile_under_every_lint(&folder("editions"), "rustc", &EDITIONS);
}

/// As docs/standalone.md shows it.
fn use_constants_and_the_parents_types(folder: &Path, rustc: &str) {
    let mut ports = Table::packed::<(u16, Option<i64>, bool)>("PORTS");
    ports.entry("http", (80, Some(-1), true)).entry("ssh", (22, None, false));
    ports.fields(["number", "offset", "is_web"]).standalone(true).visibility("pub(crate)");
    ports.write_to(folder.join("ports.rs")).unwrap();
    let mut words = Table::map("WORDS", "(Token, Option<(u8, u8)>)");
    words.entry("if", "(Token::If, Some((1, 2)))").entry("$", "(Token::Other(stringify!($)), None)");
    words.standalone(true).visibility("pub(super)").write_to(folder.join("words.rs")).unwrap();
    let program = r#"#![forbid(dead_code, unused_imports, unused_parens, unreachable_pub)]
        #[derive(PartialEq)] enum Token { If, Other(&'static str) }
        mod words { use super::Token; include!("words.rs"); }
        const HTTP: u16 = match ports::get("http") { Some(row) => row.number, None => 0 };
        const _: () = assert!(ports::get_bytes(b"ssh").is_some() && ports::get_bytes(b"\xff").is_none());
        mod ports;
        fn main() { assert!(HTTP == 80 && words::get_bytes(b"if") == Some(&(Token::If, Some((1, 2))))); }"#;
    fs::write(folder.join("user.rs"), program).unwrap();
    run(folder, "env", &[rustc, "-Dwarnings", "--edition=2021", "user.rs"]);
    run(folder, "env ./user", &[]);
}

#[test]
fn values_may_be_constants_or_have_the_parents_types() {
    use_constants_and_the_parents_types(&folder("user"), "rustc");
}

#[test]
fn every_visibility_reaches_as_far_as_it_says() {
    let folder = folder("visibility");
    let compiles = |visibility: &str, [inside, beside, root]: [&str; 3]| {
        let mut table = Table::map("T", "Own");
        table
            .entry("a", "Own(self::ONE)")
            .standalone(true)
            .visibility(visibility)
            .write_to(folder.join("t.rs"))
            .unwrap();
        let source = format!(
            "pub mod outer {{ pub mod inner {{
                {visibility} struct Own({visibility} u8); const ONE: u8 = 1; include!(\"t.rs\");
                pub fn f() -> u8 {{ {inside} }}
            }} pub fn f() -> u8 {{ {beside} }} }} pub fn f() -> u8 {{ {root} }}"
        );
        fs::write(folder.join("lib.rs"), source).unwrap();
        let mut rustc = std::process::Command::new("rustc");
        rustc.args(STRICT.split(' ')).arg("lib.rs").current_dir(&folder).output().unwrap().status.success()
    };
    let [inside, beside, root] =
        ["", "inner::", "outer::inner::"].map(|path| format!("{path}get(\"a\").unwrap().0"));
    assert!(compiles("", [&inside, "0", "0"]) && !compiles("", [&inside, &beside, "0"]));
    assert!(
        compiles("pub(super)", [&inside, &beside, "0"]) && !compiles("pub(super)", [&inside, &beside, &root])
    );
    assert!(compiles("pub(crate)", [&inside, &beside, &root]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_program_has_once_what_it_calls_and_nothing_else() {
    let folder = folder("linked");
    let (key, value) = ("k".repeat(200), "v".repeat(200));
    let mut table = Table::packed::<&str>("T");
    table.entry(&key, &value).entry("b", "c").layout(Layout::Compact).standalone(true);
    table.write_to(folder.join("t.rs")).unwrap();
    run(&folder, "rustc -O --crate-type lib t.rs", &[]);
    let copies = |calls: &[&str]| {
        let module = |(at, call): (usize, &&str)| {
            format!(
                "mod m{at} {{ #[inline(never)] pub fn f(key: &str) {{ std::hint::black_box(t::{call}); }} }}"
            )
        };
        let modules: String = calls.iter().enumerate().map(module).collect();
        let body: String =
            (0..calls.len()).map(|at| format!("m{at}::f(std::hint::black_box(\"b\"));")).collect();
        fs::write(folder.join("main.rs"), format!("{modules} fn main() {{ {body} }}")).unwrap();
        run(&folder, "rustc -O --edition 2021 --extern t=libt.rlib main.rs", &[]);
        let program = fs::read(folder.join("main")).unwrap();
        [&key, &value].map(|text| program.windows(text.len()).filter(|it| *it == text.as_bytes()).count())
    };
    assert_eq!(copies(&["LEN"]), [0, 0]);
    assert_eq!(copies(&["index(key.as_bytes())"]), [1, 0]);
    assert_eq!(
        copies(&["index(key.as_bytes())", "get(key)", "entry(key.len())", "entry(key.len() / 2)"]),
        [1, 1]
    );
}

#[test]
#[ignore = "it optimises every case"]
fn no_lookup_links_a_panic() {
    let (folder, cases) = (folder("panics"), test_standalone::CASES.iter());
    // Small functions are compiled only where they are used.
    let used: String = cases.map(|Case { name, .. }| format!("{name}::index as *const (), ")).collect();
    let source = format!(
        "#![no_std] #[path = {:?}] mod all; pub use all::*; pub fn f() -> impl Sized {{ [{used}] }}",
        format!("{OUT}/modules.rs")
    );
    fs::write(folder.join("lib.rs"), source).unwrap();
    run(&folder, "rustc --edition 2021 --crate-type lib -Copt-level=s --emit llvm-ir lib.rs", &[]);
    let code = fs::read_to_string(folder.join("lib.ll")).unwrap();
    // A function may name the personality routine, but only a landing pad would link it.
    let is_foreign = |line: &&str| {
        line.starts_with("declare") && !line.contains("@llvm.") && !line.contains("@rust_eh_personality")
    };
    let declared: Vec<&str> =
        code.lines().filter(|line| is_foreign(line) || line.contains("landingpad")).collect();
    assert!(code.contains("recsplit_table3get") && declared.is_empty(), "{declared:#?}");
}

#[test]
#[ignore = "it needs clippy and rustfmt"]
fn clippy_and_rustfmt_leave_it_alone() {
    let (folder, modules) = (folder("lints"), format!("{OUT}/modules.rs"));
    let lints = "-Wclippy::pedantic -Wclippy::nursery -Wunused -Wunused-qualifications -Wrust-2018-idioms";
    run(&folder, &format!("clippy-driver --edition 2024 {STRICT} {lints}"), &[&modules]);
    let files: Vec<String> =
        test_standalone::CASES.iter().map(|case| format!("{OUT}/{}.rs", case.name)).collect();
    for edition in ["2015", "2024"] {
        run(
            &folder,
            &format!("rustfmt --check --edition {edition}"),
            &files.iter().map(String::as_str).collect::<Vec<&str>>(),
        );
    }
}

#[test]
#[ignore = "it needs Rust 1.63"]
fn rust_1_63_gives_the_same_answers() {
    let (folder, rustc) = (folder("oldest"), format!("{CRATE}/../../.ci/rustc-1.63"));
    assert!(run(&folder, "env", &[&rustc, "--version"]).starts_with("rustc 1.63."));
    compile_under_every_lint(&folder, &rustc, &EDITIONS[..3]);
    use_constants_and_the_parents_types(&folder, &rustc);
    let main = format!(
        "#[path = {:?}] mod case; #[path = {:?}] mod digest; mod tables {{ include!({:?}); }}
        fn main() {{ for case in tables::CASES {{ println!(\"{{}}\", case.check()); }} }}",
        format!("{CRATE}/src/case.rs"),
        format!("{CRATE}/src/digest.rs"),
        format!("{OUT}/cases.rs"),
    );
    fs::write(folder.join("main.rs"), main).unwrap();
    run(&folder, "env", &[&rustc, "--edition", "2021", "main.rs"]);
    let expected: String = test_standalone::CASES.iter().map(|case| format!("{}\n", case.check())).collect();
    assert_eq!(run(&folder, "env ./main", &[]), expected);
}
