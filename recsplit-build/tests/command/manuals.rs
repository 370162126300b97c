//! The man pages and the completions.

use crate::Folder;

#[test]
fn each_command_has_a_man_page() {
    let folder = Folder::new();
    folder.run("man new/man1", 0);
    assert!(folder.read("new/man1/recsplit.1").contains(r"recsplit\-gperf(1)"));
    for (page, flag) in
        [("gen", r"\-\-value\-source"), ("gperf", r"\-\-struct\-type"), ("shard-merge", r"\-\-output")]
    {
        assert!(folder.read(&format!("new/man1/recsplit-{page}.1")).contains(flag), "{page}");
    }
    assert!(folder.run("man keys.txt", 1).contains("cannot create keys.txt"));
}

#[test]
fn each_shell_completes_the_flags() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let script = Folder::new().run(&format!("completions {shell}"), 0);
        assert!(script.contains("value-source") && script.contains("struct-type"), "{shell}");
    }
}
