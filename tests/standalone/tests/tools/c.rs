//! The headers, under gcc and clang and on an AVR.

use crate::{CRATE, OUT, folder, generated, run};
use recsplit_build::{Language, Table};
use std::fs;
use std::path::Path;
use test_standalone::{CASES, Case};

const STRICT: &str = "-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror";
const M0: &str = "clang --target=thumbv6m-none-eabi -ffreestanding -std=c99";

fn cases() -> impl Iterator<Item = (&'static Case, String)> {
    CASES.iter().filter_map(|case| Some((case, generated(&format!("{}.h", case.name))?)))
}

/// Compiles the checks of some cases, and compares what `runner` prints with the answers of standalone Rust.
fn check(folder: &Path, compiler: &str, runner: &str, cases: &[&Case]) {
    let each = |text: fn(&Case) -> String| cases.iter().map(|case| text(case)).collect::<String>();
    fs::write(folder.join("cases.c"), each(|case| format!("#include \"{}.c\"\n", case.name))).unwrap();
    let checks = format!("-DCHECKS={}", each(|case| format!("CHECK({}) ", case.name)));
    let more = [
        "-I",
        OUT,
        "-I.",
        "-DSOURCE=\"cases.c\"",
        &checks,
        &format!("-I{CRATE}/c"),
        &format!("{CRATE}/c/main.c"),
    ];
    run(folder, &format!("{compiler} {STRICT}"), &more);
    let printed = run(folder, &format!("timeout 120 {runner} ./a.out"), &[]);
    for case in cases {
        assert!(
            printed.contains(&format!("{} 0 {};", case.name, case.check())),
            "{} in {printed}",
            case.name
        );
    }
}

#[test]
#[ignore = "it needs gcc and clang"]
fn c99_is_clean_under_the_sanitizers() {
    for compiler in ["gcc", "clang"] {
        let line = format!("{compiler} -std=c99 -fsanitize=address,undefined -fno-sanitize-recover=all");
        check(&folder(compiler), &line, "", &cases().map(|it| it.0).collect::<Vec<&Case>>());
    }
}

#[test]
#[ignore = "it needs g++ and clang++"]
fn cpp11_gives_the_same_answers() {
    for compiler in ["g++ -O2", "clang++"] {
        let line = format!("{compiler} -x c++ -std=c++11");
        check(&folder(&compiler[..3]), &line, "", &cases().map(|it| it.0).collect::<Vec<&Case>>());
    }
}

#[test]
#[ignore = "it needs avr-gcc and simavr"]
fn an_avr_gives_the_same_answers_from_program_memory() {
    // Its double has 32 bits, and only the first 64 KiB of its program memory are near enough.
    let fitting: Vec<&Case> = cases()
        .filter(|(case, header)| case.len < 1000 && !header.contains("double"))
        .map(|it| it.0)
        .collect();
    assert!(fitting.len() > 50);
    for some in fitting.chunks(3) {
        let options: String =
            some.iter().map(|case| format!(" -D{}_PROGMEM", case.name.to_uppercase())).collect();
        check(
            &folder("avr"),
            &format!("avr-gcc -mmcu=atmega1284p -Os -std=c99{options}"),
            "simavr -m atmega1284p -f 16000000",
            some,
        );
    }
}

#[test]
#[ignore = "it needs clang"]
fn a_cortex_m0_calls_no_library() {
    let folder = folder("m0");
    let undefined = |source: &str| {
        run(
            &folder,
            &format!("{M0} -Os {STRICT} -c -o out.o"),
            &[source, &format!("-I{CRATE}/c"), "-I", OUT],
        );
        run(&folder, "nm --undefined-only --format=just-symbols out.o", &[])
    };
    // With 64 bits the compiler calls its own arithmetic.
    let all = undefined(&format!("{OUT}/all.c"));
    assert!(all.contains("__aeabi_lmul") && all.lines().all(|name| name.starts_with("__aeabi_l")), "{all}");
    let narrow =
        cases().filter(|(_, header)| !header.replace("(uint64_t)hash * count", "").contains("int64_t"));
    let source: String = narrow.map(|(case, _)| format!("#include \"{}.c\"\n", case.name)).collect();
    assert!(source.lines().count() > 30);
    fs::write(folder.join("narrow.c"), source).unwrap();
    assert_eq!(undefined("narrow.c"), "");
}

#[test]
fn no_name_can_be_that_of_a_table_with_a_longer_prefix() {
    for (Case { name, .. }, header) in cases() {
        for word in header.split(|it: char| !it.is_alphanumeric() && it != '_') {
            let own =
                word.to_lowercase().strip_prefix(&format!("{name}_")).map(String::from).unwrap_or_default();
            assert!(!own.contains('_') || own.contains("must_have"), "{word}");
        }
    }
}

#[test]
#[ignore = "it needs gcc and g++"]
fn files_share_one_copy_in_a_named_section() {
    let folder = folder("shared");
    let mut table = Table::packed::<&str>("int");
    table
        .entry("key", "the value")
        .language(Language::C)
        .link_section(".tables")
        .write_to(folder.join("t.h"))
        .unwrap();
    let lookup = |name: &str| {
        format!(
            "#include \"t.h\"\n#include \"t.h\"\nconst char *{name}(void) {{ IntText text = {{0, 0}}; int_get(\"key\", 3, &text); return text.bytes; }}\n"
        )
    };
    fs::write(folder.join("a.c"), format!("#define INT_DEFINE\n{}", lookup("a"))).unwrap();
    let main = "extern \"C\" const char *a(void);\n#include <stdio.h>\nint main() { printf(\"%s %d\", b(), a() == b()); }\n";
    fs::write(folder.join("b.cpp"), format!("#define INT_EXTERN\n{}{main}", lookup("b"))).unwrap();
    run(&folder, &format!("gcc -std=c99 {STRICT} -c a.c"), &[]);
    run(&folder, &format!("g++ -std=c++11 {STRICT} a.o b.cpp"), &[]);
    assert_eq!(run(&folder, "env ./a.out", &[]), "the value 1");
    assert!(run(&folder, "readelf --string-dump=.tables a.out", &[]).contains("the value"));
}
