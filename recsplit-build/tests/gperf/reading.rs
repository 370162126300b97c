//! How inputs and flags are read, and what is refused.

use crate::{Folder, RECSPLIT};

/// The exit code, standard output and standard error.
fn gperf(input: &[u8], flags: &[&str]) -> (i32, String, String) {
    let folder = Folder::new();
    folder.write("in", input);
    let output = folder.run(RECSPLIT, &[&["gperf", "in"], flags].concat());
    let [code, messages] = [output.stdout, output.stderr].map(|it| it.into_iter().map(char::from).collect());
    (output.status.code().unwrap(), code, messages)
}

/// The rows of the word list, sorted.
#[track_caller]
fn rows(input: &[u8], flags: &[&str], warning: &str) -> String {
    let (status, code, messages) = gperf(input, &[flags, &["-G"]].concat());
    assert!(
        status == 0 && messages.contains(warning) && messages.is_empty() == warning.is_empty(),
        "{messages}"
    );
    let list = code.split_once("wordlist[] = {\n").unwrap().1.split_once("\n};").unwrap().0;
    let mut rows: Vec<&str> = list.lines().filter_map(|line| line.strip_prefix("    ")).collect();
    rows.sort_unstable();
    rows.join(" ")
}

#[test]
fn one_mark_may_end_either_section() {
    for input in [
        "a\nb",
        "a\nb\n%%\nint c;\n",
        "%7bit\n%%\na\nb\n",
        "%%\na\nb\n",
        "# c\n\n%%\na\n\n#c\nb\n\n",
        "/* c */\n%%\na\nb\n%%\n%%",
    ] {
        assert_eq!(rows(input.as_bytes(), &[], ""), r#""a", "b","#, "{input:?}");
    }
    assert_eq!(rows(b"struct k;\n%%\na, 1\nb\n", &["-t"], ""), r#"{"a", 1}, {"b"},"#);
    assert_eq!(rows(b"struct k;\n%%\na\n%%\n", &[], "in:1: without %struct-type"), r#""a","#);
}

#[test]
fn only_a_delimiter_ends_a_bare_keyword() {
    assert_eq!(rows(b"a b,1\nc\"d\\n\n", &[], ""), r#""a b", "c\"d\\n","#);
    assert_eq!(
        rows(b"a\nb ,1\n c\n", &[], "in:2: the keyword \"b \" keeps its blanks"),
        r#"" c", "a", "b ","#
    );
    assert_eq!(rows(b"%delimiters=;:\n%delimiters=,\n%%\na;1\nb:2\nc,3\n", &[], ""), r#""a", "b", "c,3","#);
    for flags in [&["-e=;"][..], &["-Ce=;"], &["-e", "=;"], &["--delim==;"], &["-e,", "-e;="]] {
        assert_eq!(rows(b"%delimiters=b\n%%\nab=1\nc;2\n", flags, ""), r#""ab", "c","#, "{flags:?}");
    }
}

#[test]
fn quoted_keywords_have_the_escapes_of_c() {
    assert_eq!(
        rows(br#""\a\b\f\n\r\t\v\\\"\'\??/",1"#, &[], ""),
        r#""\007\010\014\012\015\011\013\\\"'?\?/","#
    );
    assert_eq!(rows(br#""\1011\0\x00041g\xfF,%#""#, &[], ""), r#""A1\000Ag\377,%#","#);
}

#[test]
fn line_ends_and_encodings_change_no_keyword() {
    assert_eq!(
        rows(b"\xef\xbb\xbf%struct-type\r\nstruct k;\r\n%%\r\na\r\n\"b\"\r\nc,1\r\n", &[], ""),
        r#"{"a"}, {"b"}, {"c", 1},"#
    );
    let (_, code, _) =
        gperf(b"%{\n/* \xe9 ${list} */\n@end\n%}\n%%\n\xe9\xc3\xa9\n%%\nown_ \xc4\x80\n", &["-G"]);
    for text in ["\n/* \u{e9} ${list} */\n@end\n", "\"\\351\\303\\251\"", "\nown_ \u{c4}\u{80}\n"] {
        assert!(code.contains(text), "{text}");
    }
}

#[test]
fn a_mistake_names_its_line_and_leaves_the_output() {
    let cases: [(&[u8], &str, &str); 26] = [
        (b"", "-G", "in: there are no keywords"),
        (b"%7bit\n%%\n# a\n%%\nb", "-G", "in: there are no keywords"),
        (b"a\n\"\"", "-G", "in:2: a keyword cannot be empty"),
        (b"a\n,1", "-G", "in:2: a keyword cannot be empty"),
        (b"a\n%b", "-G", "in:2: a declaration must stand before the first %%"),
        (b"\"a", "-G", "in:1: the keyword's quote is not closed"),
        (b"\"a\" ,1", "-G", "in:1: a delimiter must follow the closing quote, not \" ,1\""),
        (b"\"\\e\"", "-G", "in:1: \"e\" after a backslash is no escape"),
        (b"\"a\\", "-G", "in:1: \"\" after a backslash is no escape"),
        (b"\"\\400\"", "-G", "in:1: \"400\" after a backslash is no byte"),
        (b"\"\\x100\"", "-G", "in:1: \"x100\" after a backslash is no byte"),
        (b"\"\\xg\"", "-G", "in:1: \"x\" after a backslash is no byte"),
        (b"a\nb\na", "-G", "in:3: the keyword \"a\" repeats that of line 1"),
        (b"a\nA", "--ignore-case", "in:2: the keyword \"A\" repeats that of line 1"),
        (b"%{\n%%\na\n%}", "-G", "in:1: this %{ has no %}"),
        (b"%{\n%{\n%}\n%%\na", "-G", "in:2: the %{ before this one is not closed"),
        (b"%}\n%%\na", "-G", "in:1: this %} closes no %{"),
        (b"%pics\n%%\na", "-G", "in:1: \"%pics\" is no declaration"),
        (b"%pic 1\n%%\na", "-G", "in:1: %pic takes nothing after it"),
        (b"%delimiters= ;\n%%\na", "-G", "in:1: write this as %delimiters=VALUE"),
        (b"%define slot-name\n%%\na", "-G", "in:1: write this as %define slot-name VALUE"),
        (b"\n%language=KR-C\n%%\na", "-G", "in:2: the language KR-C is not covered"),
        (b"/* none */\n%%\na", "-t", "in: --struct-type and %struct-type need a struct"),
        (b"/* a\n*/\ntypedef struct { char *name; } K;\n%%\na", "-t", "in:3: the struct must come first"),
        (b"a\0\n\0b\0", "-G", "in:1: the line has a zero byte"),
        (b"a\rb\r", "-G", "in:1: the lines end in a carriage return"),
    ];
    let folder = Folder::new();
    folder.write("out.c", "old");
    for (input, flag, message) in cases {
        folder.write("in", input);
        let output = folder.run(RECSPLIT, &["gperf", flag, "in", "--output-file=out.c"]);
        let printed = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(1) && printed.starts_with(&format!("error: {message}")),
            "{printed}"
        );
        assert_eq!(folder.read("out.c"), "old");
    }
}

#[test]
fn a_bad_flag_is_refused_by_name() {
    for (flag, message) in [
        ("-LKR-C", "KR-C"),
        ("-b", "'-b'"),
        ("-Na\nb", "one line"),
        ("--output-file=in", "replace the input"),
    ] {
        let (status, _, messages) = gperf(b"a\n", &[flag]);
        assert!(status == 2 && messages.contains(message), "{messages}");
    }
    assert_eq!(rows(b"a\n", &["-Lc"], "\"c\" is not ANSI-C, C or C++"), r#""a","#);
}

#[test]
fn what_tunes_gperf_changes_nothing() {
    let flags = "-7cnroOdagp -k1,3,$ -m 10 -i1 -j 0 -s1/3 -f 2 -S1 -F -1 --null-strings --key-pos=* --no-strlen --random -r";
    let tuned =
        gperf(b"%switch=1\n%define initializer-suffix ,0\n%%\na\n", &flags.split(' ').collect::<Vec<&str>>());
    assert_eq!(tuned, gperf(b"a\n", &[]));
}

#[test]
fn under_the_name_gperf_it_needs_no_subcommand() {
    let folder = Folder::new();
    folder.write("in", "a\n");
    let link = folder.0.path().join(format!("gperf{}", std::env::consts::EXE_SUFFIX));
    #[cfg(unix)]
    std::os::unix::fs::symlink(RECSPLIT, &link).unwrap();
    #[cfg(not(unix))]
    std::fs::copy(RECSPLIT, &link).unwrap();
    let printed = |flag: &str| String::from_utf8(folder.run(link.to_str().unwrap(), &[flag]).stdout).unwrap();
    assert_eq!(printed("in"), gperf(b"a\n", &[]).1);
    assert!(printed("--version").starts_with("recsplit gperf 3.1\nThis is recsplit "));
    assert_eq!(printed("-v"), printed("--version"));
}

#[test]
fn a_struct_gets_a_semicolon_only_if_it_lacks_one() {
    for (declaration, lacks) in [
        ("struct k { char *name; } // ;", true),
        ("struct k", true),
        ("struct k { char *name; };\n#define A 1", false),
        ("struct k { char *name; } A(\"http://a\");", false),
    ] {
        let (_, code, _) = gperf(format!("{declaration}\n%%\na").as_bytes(), &["-t"]);
        assert!(
            code.contains(&format!("{declaration}\n{}\n", if lacks { ";" } else { "" })),
            "{declaration}"
        );
        assert!(code.contains("\nstruct k *in_word_set("), "{declaration}");
    }
}
