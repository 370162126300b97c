//! The `recsplit` command.
#![cfg(feature = "cli")]

mod advice;
mod defaults;
#[cfg(target_os = "linux")]
mod limits;
mod lists;
mod manuals;
mod map_files;
#[cfg(unix)]
mod output;
mod preview;
mod ranges;
mod readings;
#[cfg(unix)]
mod shard;
#[cfg(unix)]
mod signals;
mod standalone;

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::{fs, path::PathBuf};

struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("ports.csv", "name,port,open,point\nhttp,80,TRUE,41\nssh,22,,e9\n");
        folder.write("keys.txt", &(0..5000).map(|number| format!("key {number}\r\n")).collect::<String>());
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn names(&self) -> Vec<String> {
        let entries = self.0.path().read_dir().unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    fn spawn(&self, arguments: &str) -> Child {
        self.command(env!("CARGO_BIN_EXE_recsplit")).args(arguments.split(' ')).spawn().unwrap()
    }

    /// Runs a shell script, in which `$0` is the command.
    #[cfg(unix)]
    #[track_caller]
    fn script(&self, script: &str) {
        let output =
            self.command("sh").args(["-ec", script, env!("CARGO_BIN_EXE_recsplit")]).output().unwrap();
        assert!(output.status.success(), "{script}: {output:?}");
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Checks the exit code, and gives standard output on success or else standard error.
    #[track_caller]
    fn run(&self, arguments: &str, code: i32) -> String {
        let mut command = self.command(env!("CARGO_BIN_EXE_recsplit"));
        let output = command
            .args(arguments.split(' '))
            .stdin(fs::File::open(self.path("keys.txt")).unwrap())
            .output()
            .unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), stderr.is_empty()), (Some(code), code == 0), "{stderr}");
        if code == 0 { String::from_utf8(output.stdout).unwrap() } else { stderr }
    }
}

#[test]
fn gen_writes_what_build_rs_would() {
    use recsplit_build::{Column, Hex, Table};
    let folder = Folder::new();
    let table = || Table::from_file("PORTS", folder.path("ports.csv"));
    let simple = table().key("name").value::<u16>("port").to_source().unwrap();
    assert_eq!(folder.run("gen ports.csv --name PORTS --key name --value port:u16", 0), simple);

    let mut full = table();
    full.key_as::<u8>(2)
        .value::<Option<bool>>("open")
        .value::<u32>(Column::LINE)
        .field::<Hex<char>>("c", "point")
        .fingerprint_bits(9);
    let arguments = "gen ports.csv --key 2:u8 --value open:bool? --value @line --value c=\"point\":hex-char --fingerprint-bits 9";
    assert_eq!(folder.run(arguments, 0), full.to_source().unwrap());
}

#[test]
fn gen_check_fails_when_the_file_is_stale() {
    let folder = Folder::new();
    let arguments = "gen ports.csv --key name -o ports.rs";
    assert!(folder.run(&format!("{arguments} --check"), 1).contains("ports.rs"));
    folder.run(arguments, 0);
    folder.run(&format!("{arguments} --check"), 0);
    folder.write("ports.csv", "name\nftp\n");
    let before = folder.read("ports.rs");
    assert!(folder.run(&format!("{arguments} --check"), 1).contains("stale"));
    assert_eq!(folder.read("ports.rs"), before);
}

#[test]
fn build_query_and_inspect() {
    let folder = Folder::new();
    folder.run("build keys.txt -o a.rsp", 0);
    let mut indices: Vec<usize> =
        folder.run("query a.rsp", 0).lines().map(|line| line.parse().unwrap()).collect();
    indices.sort_unstable();
    assert!(indices.into_iter().eq(0..5000));

    folder.run("build - -o b.rsp --memory 8M --temp-dir . --threads 1", 0);
    assert_eq!(fs::read(folder.path("a.rsp")).unwrap(), fs::read(folder.path("b.rsp")).unwrap());
    assert_eq!(folder.names(), ["a.rsp", "b.rsp", "keys.txt", "ports.csv"]);

    folder.run("build keys.txt -o c.rsp --keys-per-index 4 --bucket-size 500", 0);
    let report = folder.run("inspect c.rsp", 0);
    let figure = |name: &str| {
        report.lines().find_map(|line| line.strip_prefix(name)?.trim().parse::<u64>().ok()).unwrap()
    };
    assert_eq!(["keys", "keys per index", "bucket size"].map(figure), [5000, 4, 500]);
    let parts =
        ["  header and checksum", "  tree codes", "  Elias-Fano lists", "  select inventory"].map(figure);
    assert_eq!([parts.iter().sum(), figure("bytes")], [folder.path("c.rsp").metadata().unwrap().len(); 2]);
}

#[test]
fn the_checksum_is_verified_unless_a_flag_says_not() {
    let folder = Folder::new();
    folder.run("build keys.txt -o a.rsp", 0);
    let mut bytes = fs::read(folder.path("a.rsp")).unwrap();
    *bytes.last_mut().unwrap() ^= 1;
    fs::write(folder.path("b.rsp"), bytes).unwrap();
    for command in ["query", "inspect"] {
        assert!(folder.run(&format!("{command} b.rsp"), 1).contains("damaged"));
        assert_eq!(
            folder.run(&format!("{command} b.rsp --no-checksum"), 0),
            folder.run(&format!("{command} a.rsp"), 0)
        );
    }
}

#[test]
fn build_takes_every_algorithm() {
    use recsplit_build::{Algorithm, MphfBuilder};
    let folder = Folder::new();
    let keys: Vec<String> = (0..5000).map(|number| format!("key {number}")).collect();
    let by = |algorithm: Algorithm| MphfBuilder::new().algorithm(algorithm).clone();
    for (name, flags, builder) in [
        ("recsplit", "", by(Algorithm::RecSplit)),
        ("consensus", " --bits-per-key 1.6", by(Algorithm::Consensus).bits_per_key(1.6).clone()),
        ("displace", "", by(Algorithm::Displace)),
        ("peel", " --memory 8M", by(Algorithm::Peel)),
        ("sweep", " --memory 8M", by(Algorithm::Sweep)),
    ] {
        folder.run(&format!("build keys.txt -o a.rsp --algorithm {name}{flags}"), 0);
        assert!(fs::read(folder.path("a.rsp")).unwrap() == builder.build(&keys).unwrap());
        assert!(folder.run("inspect a.rsp", 0).contains(name));
    }
    let message = folder.run("build keys.txt -o a.rsp --bits-per-key 1.5", 2);
    assert!(message.starts_with("error: --bits-per-key belongs to the algorithm Consensus"), "{message}");
}

/// Without a shell, so on every system.
#[test]
fn the_steps_pass_their_blocks_through_standard_output() {
    let folder = Folder::new();
    for (step, output) in [("sign --keys 5000 keys.txt", "signed"), ("solve --keys 5000 signed", "solved")] {
        let finished = folder.spawn(&format!("shard {step}")).wait_with_output().unwrap();
        fs::write(folder.path(output), finished.stdout).unwrap();
    }
    folder.run("shard merge --keys 5000 solved -o merged", 0);
    let built = folder.spawn("build keys.txt -o -").wait_with_output().unwrap().stdout;
    assert!(fs::read(folder.path("merged")).unwrap() == built);
}

#[test]
fn build_rescans_a_file() {
    let folder = Folder::new();
    for shape in ["--algorithm peel", "--test-shard-keys 2000"] {
        folder.run(&format!("build keys.txt -o a.rsp {shape}"), 0);
        folder.run(&format!("build keys.txt -o b.rsp {shape} --rescan --memory 8M"), 0);
        assert_eq!(fs::read(folder.path("a.rsp")).unwrap(), fs::read(folder.path("b.rsp")).unwrap());
    }
    assert!(folder.run("inspect b.rsp", 0).lines().any(|line| line.split_whitespace().eq(["shards", "3"])));
    assert_eq!(
        folder.run("query b.rsp", 0).lines().map(|it| it.parse::<u32>().unwrap()).sum::<u32>(),
        4999 * 2500
    );
    assert!(folder.run("build - -o a.rsp --rescan", 2).contains("must be a file"));
}

#[test]
fn keys_may_be_integers_or_any_bytes() {
    use recsplit_build::MphfBuilder;
    let folder = Folder::new();
    let integers = MphfBuilder::new().build(&[-3, 7, i128::from(u64::MAX)]).unwrap();
    let sized = MphfBuilder::new().build(&["", " a\n", "1:b"]).unwrap();
    for (flag, text, expected) in
        [("--integers", "-3\n\n007\n18446744073709551615", integers), ("--sized", "0:3: a\n3:1:b", sized)]
    {
        folder.write("keys.txt", text);
        for way in ["", " --memory 8M", " --rescan"] {
            folder.run(&format!("build keys.txt -o a.rsp {flag}{way}"), 0);
            assert_eq!(fs::read(folder.path("a.rsp")).unwrap(), expected);
        }
        let mut indices: Vec<char> =
            folder.run(&format!("query a.rsp {flag}"), 0).lines().flat_map(str::chars).collect();
        indices.sort_unstable();
        assert_eq!(indices, ['0', '1', '2']);
    }
    for (flag, text, message) in [
        ("--integers", "1\n1.5", "keys.txt:2: \"1.5\" is not a decimal integer that fits an i128"),
        ("--integers", "-1\n-01", "duplicate key -1, at keys.txt:1 and at keys.txt:2"),
        (
            "--sized",
            "1:a\n",
            "keys.txt, key 2: no space or line end may stand before a length, or end the input",
        ),
        ("--sized", "5:abc", "keys.txt, key 1: the input ends within the key"),
        ("--sized", "9999999:", "keys.txt, key 1: the key is longer than the limit of 1 MiB"),
    ] {
        folder.write("keys.txt", text);
        assert_eq!(folder.run(&format!("build keys.txt -o b.rsp {flag}"), 1), format!("error: {message}\n"));
    }
}

#[test]
fn query_reads_keys_of_the_type_that_the_function_records() {
    let folder = Folder::new();
    folder.write("keys.txt", &(0..3000).map(|number| format!("{number}\n")).collect::<String>());
    let key_type = |name: &str| {
        folder
            .run(&format!("inspect {name}"), 0)
            .lines()
            .find_map(|line| Some(line.strip_prefix("key type")?.trim().to_owned()))
    };
    for shape in ["--algorithm recsplit", "--algorithm peel", "--test-shard-keys 1000"] {
        folder.run(&format!("build keys.txt -o integers.rsp --integers {shape}"), 0);
        folder.run(&format!("build keys.txt -o strings.rsp {shape}"), 0);
        for name in ["integers", "strings"] {
            let mut indices: Vec<usize> = folder
                .run(&format!("query {name}.rsp"), 0)
                .lines()
                .map(|line| line.parse().unwrap())
                .collect();
            indices.sort_unstable();
            assert!(indices.into_iter().eq(0..3000));
            assert_eq!(key_type(&format!("{name}.rsp")).unwrap(), name);
        }
        assert!(
            folder
                .run("query strings.rsp --integers", 2)
                .contains("strings.rsp: the function's keys are strings")
        );
        assert!(folder.run("query integers.rsp --sized", 2).contains("keys are integers"));
    }
    // A function that does not say takes the flags at their word.
    let bytes = include_bytes!("../../../tests/portable/golden/v1/default.rsp");
    fs::write(folder.path("old.rsp"), bytes).unwrap();
    let old = recsplit_build::Mphf::from_bytes(bytes).unwrap();
    assert_eq!(key_type("old.rsp").unwrap(), "not recorded");
    assert!(folder.run("query old.rsp", 0).starts_with(&format!("{}\n{}\n", old.index("0"), old.index("1"))));
    assert!(folder.run("query old.rsp --integers", 0).starts_with(&format!(
        "{}\n{}\n",
        old.index(&0),
        old.index(&1)
    )));
}

#[test]
fn errors_have_sound_exit_codes_and_leave_no_output() {
    let folder = Folder::new();
    folder.write("twice.txt", "\na\nb\n\n\nc\nb\n");
    for memory in ["", " --memory 8M --temp-dir .", " --rescan"] {
        let message = folder.run(&format!("build twice.txt -o out{memory}"), 1);
        assert_eq!(message, "error: duplicate key \"b\", at twice.txt:3 and at twice.txt:7\n");
    }
    assert!(
        folder
            .run("gen ports.csv --key name --value port:bool -o out", 1)
            .starts_with("error: ports.csv:2:6: ")
    );
    assert!(folder.run("inspect ports.csv", 1).contains("not a recsplit function"));
    assert!(folder.run("query missing.rsp", 1).contains("missing.rsp"));
    assert!(folder.run("gen ports.csv --value port:u17", 2).contains("unknown type"));
    assert!(folder.run("build keys.txt -o out --leaf-size 25", 2).contains("from 2 to 24"));
    assert!(folder.run("build keys.txt -o keys.txt", 2).contains("replace the input"));
    assert_eq!(folder.names(), ["keys.txt", "ports.csv", "twice.txt"]);
}

#[test]
fn an_unwritable_output_is_refused_before_any_input_is_read() {
    let folder = Folder::new();
    fs::create_dir(folder.path("folder")).unwrap();
    let long = "n".repeat(5000);
    let mut outputs = vec!["missing/out", "folder", "missing/", "keys.txt/out"];
    if cfg!(target_os = "linux") {
        outputs.extend(["/proc/out", &long]);
    }
    for (command, output) in ["build", "gen", "shard merge --keys 1"]
        .iter()
        .flat_map(|it| outputs.iter().map(move |output| (it, output)))
    {
        let message = folder.run(&format!("{command} absent.txt -o {output}"), 1);
        assert!(message.starts_with(&format!("error: cannot write {output}: ")), "{command}: {message}");
    }
    assert_eq!(folder.names(), ["folder", "keys.txt", "ports.csv"]);
}

#[test]
fn the_null_device_takes_any_output() {
    let folder = Folder::new();
    let names: &[&str] = if cfg!(windows) { &["NUL", "nul", r"\\.\NUL"] } else { &["/dev/null"] };
    for name in names {
        folder.run(&format!("build keys.txt -o {name}"), 0);
        folder.run(&format!("gen keys.txt -o {name}"), 0);
    }
    assert_eq!(folder.names(), ["keys.txt", "ports.csv"]);
}

#[test]
fn query_answers_each_line_at_once_and_a_closed_pipe_is_no_error() {
    let folder = Folder::new();
    folder.run("build keys.txt -o a.rsp", 0);
    let mut child = folder.spawn("query a.rsp");
    let (mut stdin, mut answer) = (child.stdin.take().unwrap(), String::new());
    stdin.write_all(b"key 0\n").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(Some(answer.trim_end()), folder.run("query a.rsp", 0).lines().next());
    while stdin.write_all(b"more\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

#[test]
fn a_quoted_column_is_a_name() {
    let folder = Folder::new();
    folder.write("years.csv", "name,4,a=b:c\nx,1,2\n");
    let source = |value: &str| folder.run(&format!("gen years.csv --key name --value {value}:u8"), 0);
    assert_eq!([source("\"4\""), source("\"a=b:c\"")], [source("2"), source("3")]);
    assert_ne!(source("2"), source("3"));
}
