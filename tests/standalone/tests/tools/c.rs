//! The headers, under gcc and clang and on an AVR.

use crate::{CRATE, OUT, folder, generated, run};
use recsplit_build::{Language, Layout, Table};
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
    let narrow = cases().filter(|(_, header)| {
        let large = header.split_once("#if SIZE_MAX").and_then(|it| it.1.split_once("#else\n\n"));
        let small = header.replace(large.map_or("", |it| it.0), "");
        !small.replace("(uint64_t)hash * count", "").contains("int64_t")
    });
    let source: String = narrow.map(|(case, _)| format!("#include \"{}.c\"\n", case.name)).collect();
    assert!(source.lines().count() > 30);
    fs::write(folder.join("narrow.c"), source).unwrap();
    assert_eq!(undefined("narrow.c"), "");
}

#[test]
fn only_the_documented_names_start_with_the_tables() {
    let documented = ["len", "extern", "define", "progmem", "get", "contains", "index", "entry", "item"];
    for (Case { name, .. }, header) in cases() {
        for word in header.split(|it: char| !it.is_alphanumeric() && it != '_').map(str::to_lowercase) {
            assert!(
                word.strip_prefix(&format!("{name}_")).is_none_or(|it| documented.contains(&it)),
                "{word}"
            );
            // It would be that of a table with a longer name.
            let own = word.strip_prefix(&format!("recsplit_{name}_")).unwrap_or_default();
            assert!(!own.contains('_') || own.contains("must_have"), "{word}");
        }
    }
}

#[test]
#[ignore = "it needs g++, clang++ and cppcheck"]
fn stricter_tools_find_nothing() {
    let folder = folder("stricter");
    let small = || {
        cases().filter(|(case, _)| case.len < 1000).map(|(case, _)| format!("#include \"{}.h\"\n", case.name))
    };
    fs::write(folder.join("all.c"), small().collect::<String>()).unwrap();
    for compiler in [
        "g++ -x c++ -Wold-style-cast -Wuseless-cast -Wcast-qual -Wundef",
        "clang++ -x c++ -Wold-style-cast -Wconditional-uninitialized -Wundef",
        "clang -Wconditional-uninitialized",
    ] {
        run(&folder, &format!("{compiler} {STRICT} -fsyntax-only all.c -I"), &[OUT]);
    }
    fs::copy(folder.join("all.c"), folder.join("all.cpp")).unwrap();
    for file in ["all.c", "all.cpp"] {
        let checks = "--enable=warning,style,performance,portability --error-exitcode=1";
        run(&folder, &format!("cppcheck --quiet {checks} -D__GNUC__=12 {file} -I"), &[OUT]);
    }
}

/// Compiles and runs a program as C and as C++. Its headers are in `folder`.
fn program_succeeds(folder: &Path, source: &str) {
    fs::write(folder.join("main.c"), source).unwrap();
    for compiler in ["gcc -std=c99", "g++ -x c++ -std=c++11"] {
        run(folder, &format!("{compiler} {STRICT} main.c"), &[]);
        run(folder, "env ./a.out", &[]);
    }
}

#[test]
#[ignore = "it needs gcc and g++"]
fn a_header_lives_with_the_programs_own_names() {
    let folder = folder("names");
    let mut table = Table::packed::<(u8, Option<u8>, &str, u8)>("tok");
    table.entries((0..9).map(|it| (it.to_string(), (it, Some(2), "far", 4)))).layout(Layout::Compact);
    table.fields(["interface", "near", "far", "near_"]).write_to(folder.join("tok.h")).unwrap();
    let main = |[interface, near, far]: [&str; 3]| {
        format!(
            "#include \"tok.h\"\nint main(void) {{ TokRow row; return !(tok_get(\"7\", 1, &row) && row.{interface} == 7 \
             && row.{near}.value == 2 && row.{far}.len == 3 && row.near_ == 4); }}\n"
        )
    };
    program_succeeds(&folder, &main(["interface", "near", "far"]));
    let own = "enum { TOK_READ, TOK_KEYS, TOK_PLACE, TOK_LINKAGE };\nint tok_find, tok_hash, tok_byte;
        #define TOK_EXTERN 260\n#define TOK_DEFINE (-2)\n#define TOK_PROGMEM 0
        #define slots\n#define signals public\n#define emit
        #define interface struct\n#define near\n#define far\n#define small char\n";
    program_succeeds(&folder, &(own.to_owned() + &main(["interface_", "near__", "far_"])));
}

#[test]
#[ignore = "it needs gcc and g++"]
fn tables_with_like_names_have_types_of_their_own() {
    let folder = folder("types");
    for name in ["iso_639_1", "iso_6391", "iso6391"] {
        let mut table = Table::packed::<(&str, u8)>(name);
        table.entry(1u8, (name, 2)).fields([name, "b"]).write_to(folder.join(format!("{name}.h"))).unwrap();
    }
    let lookup = |table: &str, row: &str| {
        format!(
            "#include \"{table}.h\"\nstatic bool has_{table}(void) {{ {row} row; return {table}_get(1, &row) && row.{table}.len == {}; }}\n",
            table.len()
        )
    };
    let lookups = [
        lookup("iso_639_1", "struct Iso6391Row"),
        lookup("iso_6391", "Iso_6391Row"),
        lookup("iso6391", "Iso6391Row"),
    ];
    let main = "int main(void) { return !(has_iso_639_1() && has_iso_6391() && has_iso6391()); }\n";
    program_succeeds(&folder, &(lookups.concat() + main));
}

#[test]
#[ignore = "it needs gcc"]
fn an_old_msvc_gets_no_long_string() {
    let (folder, (case, _)) =
        (folder("msvc"), cases().find(|(_, header)| header.contains("_MSC_VER")).unwrap());
    check(&folder, "gcc -std=c99 -D_MSC_VER=1929", "", &[case]);
    let quoted = |version: &str| {
        let code =
            run(&folder, &format!("gcc -E -P -D_MSC_VER={version}"), &[&format!("{OUT}/{}.h", case.name)]);
        code.lines().filter(|line| line.trim_start().starts_with('"')).map(str::len).sum::<usize>()
    };
    assert!(quoted("1929") == 0 && quoted("1930") > 65_535);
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
    fs::write(folder.join("b.cpp"), lookup("b") + main).unwrap();
    run(&folder, &format!("gcc -std=c99 {STRICT} -c a.c"), &[]);
    for mode in ["-DINT_EXTERN", "-DINT_EXTERN=", "-DINT_EXTERN=260 -DRECSPLIT_INT_EXTERN"] {
        run(&folder, &format!("g++ -std=c++11 {STRICT} {mode} a.o b.cpp"), &[]);
        assert_eq!(run(&folder, "env ./a.out", &[]), "the value 1");
    }
    assert!(run(&folder, "readelf --string-dump=.tables a.out", &[]).contains("the value"));
}

#[test]
#[ignore = "it needs gcc and g++"]
fn values_can_be_structs_with_pointers_even_in_a_section() {
    let folder = folder("sources");
    let types = "typedef struct { int (*run)(int); const char *help; } command;\nint twice(int number);\n#define PLAIN(run) {run, \"\"}\n";
    fs::write(folder.join("commands.h"), types).unwrap();
    let mut table = Table::map("shell", "command");
    table.entry("twice", "{twice, \"a, b\"} /* c */").entry("again", "PLAIN(twice)").include("commands.h");
    let main = "#include \"shell.h\"\nint twice(int number) { return 2 * number; }
        int main(void) { const command *found = shell_get(\"twice\", 5); return !(found && found->run(4) == 8 && found->help[3] == 'b' && !shell_get(\"t\", 1)); }\n";
    table.link_section(".tables").write_to(folder.join("shell.h")).unwrap();
    program_succeeds(&folder, main);
    program_succeeds(&folder, &format!("#define SHELL_DEFINE\n{main}"));

    // A comma must not move the later values to other keys.
    Table::map("shell", "int").entry("a", "1, 2").entry("b", "3").write_to(folder.join("shell.h")).unwrap();
    let output = std::process::Command::new("gcc")
        .args(["-fsyntax-only", "shell.h"])
        .current_dir(&folder)
        .output()
        .unwrap();
    assert!(
        !output.status.success() && String::from_utf8_lossy(&output.stderr).contains("one_initialiser_each")
    );
}
