//! Input that does not fit in memory, and output that would garble a terminal.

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
fn a_full_output_is_blamed_on_the_output() {
    let folder = Folder::new();
    folder.run("build keys.txt -o a.rsp", 0);
    for command in [
        "query a.rsp",
        "inspect a.rsp",
        "gen ports.csv --key name",
        "build - -o -",
        "shard count",
        "shard sign --keys 2",
    ] {
        folder.script(&format!("head -n 2 keys.txt | \"$0\" {command} >/dev/full 2>message || test $? = 1"));
        assert!(folder.read("message").starts_with("error: cannot write to standard output"), "{command}");
    }
}
