//! Input that does not fit in memory, and what a terminal is and is not shown.

use crate::Folder;

#[test]
fn too_little_memory_is_an_error() {
    let folder = Folder::new();
    let message = |command: &str| {
        let keys = "yes 'a key that is long enough to fill the memory soon, in an unoptimised build too'";
        folder
            .script(&format!("ulimit -v 100000; {keys} | \"$0\" {command} -o out 2>message || test $? = 1"));
        folder.read("message")
    };
    assert!(message("gen -").starts_with("error: there is not enough memory"));
    assert!(message("build -").contains("--memory"));
    assert!(!folder.path("out").exists());
}

#[test]
fn a_function_is_not_written_to_a_terminal() {
    let folder = Folder::new();
    let terminal = std::fs::File::options().write(true).open("/dev/ptmx").unwrap();
    let mut command = folder.command(env!("CARGO_BIN_EXE_recsplit"));
    let output = command.args(["build", "keys.txt", "-o", "-"]).stdout(terminal).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("terminal"));
}

#[test]
fn gen_tells_the_form_and_the_size_at_a_terminal() {
    use std::io::{BufRead, BufReader};
    let folder = Folder::new();
    let terminal = std::fs::File::options().read(true).write(true).open("/dev/ptmx").unwrap();
    let mut command = folder.command(env!("CARGO_BIN_EXE_recsplit"));
    command.args(["gen", "ports.csv", "--key", "port:u8", "-o", "ports.rs"]);
    assert!(command.stderr(terminal.try_clone().unwrap()).status().unwrap().success());
    // A terminal echoes what it is given. This line ends the read, should the command have said nothing.
    std::io::Write::write_all(&mut &terminal, b"end\n").unwrap();
    let said: Vec<String> =
        BufReader::new(terminal).lines().map(Result::unwrap).take_while(|it| it != "end").collect();
    let summary = said.last().unwrap();
    assert!(summary.contains("A table of 2 keys in the form `integers`"), "{said:?}");
}

#[test]
fn a_full_output_is_blamed_on_the_output() {
    let folder = Folder::new();
    folder.run("build keys.txt -o a.rsp", 0);
    for command in [
        "query a.rsp",
        "inspect a.rsp",
        "gen ports.csv --key name",
        "build - -o -",
        "build - --values --skip-lines 2 -o -",
        "shard count",
        "shard sign --keys 2",
    ] {
        folder.script(&format!("head -n 2 keys.txt | \"$0\" {command} >/dev/full 2>message || test $? = 1"));
        assert!(folder.read("message").starts_with("error: cannot write to standard output"), "{command}");
    }
}
