//! Whole programs, in the manner of real ones, and the places where such a file may stand.

use crate::{Folder, SANITIZERS, STRICT};

/// Each with its flags, and what it prints.
const PROGRAMS: [(&str, &str, &str); 3] = [
    (
        include_str!("inputs/lexer.gperf"),
        "-C -P -p -j1 -i 1 -g -o -tc -N reserved -k'1,3,$'",
        "let=7,0,0 - if=1,11,0 - defined?=13,13,2 &&=11,11,0 nil=10,10,1 function=6,0,0 ||=12,12,0 - return=4,4,2 ",
    ),
    (
        include_str!("inputs/settings.gperf"),
        "",
        "unknown Process.Worker; ignored Logging.ThisOneIsNoLongerInUseButIsStillAllowed; 8080 1 1 web",
    ),
    (
        include_str!("inputs/calls.gperf"),
        "-m 100 --null-strings --pic -tCEG -S1",
        "10 -1 1 sched_get_priority_max read none",
    ),
];

#[test]
#[ignore = "it needs gperf, gcc and g++"]
fn a_project_changes_one_word() {
    let folder = Folder::new();
    for (input, flags, printed) in PROGRAMS {
        folder.write("in.gperf", input);
        // With a switch, gperf's hash values are no places in its word list.
        let theirs = format!("gperf {} in.gperf >out.c; gcc -w out.c; ./a.out", flags.replace(" -S1", ""));
        assert_eq!(folder.script(&theirs), printed);
        for compiler in ["gcc -std=c89", "g++ -x c++ -O2"] {
            let ours = format!(
                "$0 gperf {flags} in.gperf >out.c; {compiler} {STRICT} {SANITIZERS} -Wno-missing-braces out.c; ./a.out"
            );
            assert_eq!(folder.script(&ours), printed);
        }
    }
}

#[test]
#[ignore = "it needs gcc"]
fn a_build_system_finds_the_type_of_the_length() {
    let probe = |len: &str| {
        Folder::new().script(&format!(
            "ln -s $0 gperf
            {{ echo '#include <string.h>\nconst char *in_word_set(const char *, {len});'; echo foo,bar | ./gperf -L ANSI-C; }} >probe.c
            gcc -c probe.c 2>/dev/null && echo yes || echo no"
        ))
    };
    assert_eq!([probe("size_t"), probe("unsigned")], ["yes\n", "no\n"]);
}

#[test]
#[ignore = "it needs gcc, g++ and clang"]
fn tables_share_a_file_with_each_other_and_with_macros() {
    let folder = Folder::new();
    folder.write("a.gperf", "struct word { char name[4]; int value; };\n%%\none, 1 // a comment\ntwo, 2\n");
    folder.write("b.gperf", "one\nthree\na keyword that is too long for any row\n");
    let hostile = "first last key bytes row state word head tail source zeros stored given difference sum slot at entry true";
    let macros: String = hostile.split(' ').map(|name| format!("#define {name} @\n")).collect();
    folder.write(
        "main.c",
        format!(
            "typedef __SIZE_TYPE__ size_t;\n#define hash a_hash\n#define in_word_set a\n#include \"a.h\"\n#undef hash\n#undef in_word_set\n{macros}
            #ifdef __cplusplus\nnamespace inner {{\n#include \"b.h\"\n}}\nusing namespace inner;\n#else\n#include \"b.h\"\n#endif
            int main(void) {{ return !(a(\"two\", 3)->value == 2 && !a(\"three\", 5) && in_word_set(\"three\", 5) && !in_word_set(\"two\", 3)); }}\n"
        ),
    );
    folder.script(&format!(
        "$0 gperf -tE a.gperf >a.h; $0 gperf -EP --ignore-case b.gperf >b.h
        for compiler in gcc 'clang -O2 -Wno-keyword-macro' 'gcc -U__SIZEOF_SIZE_T__' 'gcc -O2 -U__x86_64__' 'g++ -x c++ -Wold-style-cast -Wuseless-cast -Wno-keyword-macro'; do
            $compiler -nostdinc {STRICT} main.c; ./a.out
        done"
    ));
}

#[test]
#[ignore = "it needs gcc"]
fn a_first_field_is_read_no_further_than_its_keyword() {
    let folder = Folder::new();
    for (field, change) in [("char name[3]", ""), ("char *name", "found->name = strdup(found->name);")] {
        let main = format!(
            "int main(void) {{ struct k *found = in_word_set(\"if\", 2); {change} return in_word_set(\"if\", 2) != found; }}"
        );
        folder.write("in", format!("struct k {{ {field}; }};\n%%\nif\n%%\n{main}"));
        folder.script(&format!("$0 gperf -tI in >out.c; gcc {STRICT} {SANITIZERS} out.c; ./a.out"));
    }
}

#[test]
#[ignore = "it needs gcc"]
fn one_input_can_be_included_with_two_sets_of_flags() {
    let folder = Folder::new();
    folder.write("in", "if\nelse\n");
    let included = |name: &str| {
        format!(
            "#define hash {name}_hash\n#define in_word_set(a, b) {name}(const char *str, size_t len)\n#include \"{name}.h\"\n#undef hash\n#undef in_word_set\n"
        )
    };
    folder.write(
        "main.c",
        included("exact")
            + &included("any")
            + "int main(void) { return exact(\"IF\", 2) || !any(\"IF\", 2); }",
    );
    folder.script("$0 gperf -EI in >exact.h; $0 gperf -E --ignore-case in >any.h; gcc main.c; ./a.out");
}

#[test]
#[ignore = "it needs gcc"]
fn equal_keywords_can_be_in_a_pool() {
    let folder = Folder::new();
    let main = "int main(void) { struct k *a = in_word_set(\"a\", 1); \
        printf(\"%d %s %d %d\", a->v, stringpool + a[1].name, a[1].v, in_word_set(\"b\", 1)->v); }";
    folder.write(
        "in",
        format!("%{{\n#include <stdio.h>\n%}}\nstruct k {{ int name, v; }};\n%%\na,1\nb,2\nA,3\n%%\n{main}"),
    );
    assert_eq!(folder.script("$0 gperf -tPD --ignore-case in >out.c; gcc out.c; ./a.out"), "1 A 3 2");
}

#[test]
#[ignore = "it needs gcc"]
fn the_compiler_names_the_line_of_a_mistake() {
    let folder = Folder::new();
    folder.write("a \"b\".gperf", "%{\nint a = one;\n%}\n%includes\nstruct k {\n%7bit\nchar *name; two b; };\n%%\n#\nk, three\n%%\nint c = four;\n");
    let printed = folder
        .script("$0 gperf -t a*.gperf --output-file=out.c; ! gcc -fsyntax-only -Drs_found=1 out.c 2>&1");
    let errors: Vec<&str> = printed.lines().filter(|line| line.contains("error")).collect();
    for (line, word) in [(2, "one"), (7, "two"), (10, "three"), (12, "four")] {
        assert!(
            errors.iter().any(|it| it.starts_with(&format!("a \"b\".gperf:{line}:")) && it.contains(word)),
            "{printed}"
        );
    }
    let own = folder.read("out.c").lines().position(|line| line.contains("*rs_found =")).unwrap() + 1;
    assert!(printed.contains(&format!("\nout.c:{own}:")), "{printed}");
}

/// A program that looks up the keywords `PREFIX0` and so on, and as many other strings. It ends only if all answers are right.
fn counting(folder: &Folder, prefix: &str, count: usize, end: &str) {
    let rows: String = (0..count).map(|number| format!("{prefix}{number}, {number}\n")).collect();
    folder.write(
        "in.gperf",
        format!(
            "%{{\n#include <stdio.h>\n%}}\nstruct k {{ int name; unsigned long number; }};\n%%\n{rows}%%
            int main(void) {{
                unsigned long number;
                for (number = 0; number < 2 * {count}ul; number++) {{
                    char key[64];
                    const struct k *found = in_word_set(key, (size_t)sprintf(key, \"{prefix}%lu\", number));
                    while (number < {count}ul ? !found || found->number != number : found != 0) __asm__(\"\");
                }}
                {end}
                return 0;
            }}\n"
        ),
    );
}

#[test]
#[ignore = "it needs avr-gcc and simavr"]
fn an_avr_gives_the_right_answers() {
    let folder = Folder::new();
    for (prefix, count) in [("k", 40), ("k", 300), ("a_long_prefix_for_", 300)] {
        counting(&folder, prefix, count, "__asm__(\"cli\\n ldi r16, 1\\n out 0x33, r16\\n sleep\");");
        folder.script(&format!(
            "$0 gperf -tCP in.gperf >out.c; avr-gcc -mmcu=atmega1284p -Os -std=c89 {STRICT} out.c
            timeout 60 simavr -m atmega1284p -f 16000000 a.out"
        ));
    }
}

#[test]
#[ignore = "it needs gcc"]
fn more_keywords_than_rows_can_have() {
    let folder = Folder::new();
    counting(&folder, "k", 140_000, "");
    folder.script(&format!(
        "$0 gperf -tCP in.gperf >out.c; gcc -std=c99 {STRICT} -Wfatal-errors out.c; timeout 60 ./a.out"
    ));
}
