//! In a build script, a warning is an instruction to Cargo.

use std::process::Command;

#[test]
#[ignore = "the other test runs it, as a build script"]
fn script() {
    crate::source("a.txt", "if  # why\n", |table| table);
}

#[test]
fn cargo_is_told() {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["warnings::script", "--ignored", "--nocapture"]).env("NUM_JOBS", "1");
    let output = String::from_utf8(command.output().unwrap().stdout).unwrap();
    let warning = output.split("cargo::warning=").nth(1).and_then(|rest| rest.lines().next());
    assert!(
        warning.is_some_and(|it| it.contains("a.txt:1:1: ") && it.contains(".inline_comment(\"#\")")),
        "{output}"
    );
}
