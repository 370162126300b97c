//! Where `-o` leads, and what is left of the file that was there.

use crate::Folder;
use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};

/// A limit on the size of files fails a write as a full disk does.
#[test]
fn a_failed_write_leaves_nothing() {
    let folder = Folder::new();
    folder.write("out", "old");
    for arguments in
        ["build keys.txt -o out", "build keys.txt -o out --memory 8M --temp-dir .", "gen keys.txt -o out"]
    {
        let script = format!("ulimit -f 1; exec \"$0\" {arguments}");
        let output =
            folder.command("sh").args(["-c", &script, env!("CARGO_BIN_EXE_recsplit")]).output().unwrap();
        assert!(
            output.status.code() == Some(1) && output.stderr.starts_with(b"error: cannot write"),
            "{output:?}"
        );
        assert_eq!(folder.names(), ["keys.txt", "out", "ports.csv"]);
        assert_eq!(fs::read(folder.path("out")).unwrap(), b"old");
    }
}

#[test]
fn links_stay_links_even_if_they_dangle() {
    let folder = Folder::new();
    folder.script("mkdir sub; ln -s sub/second first; ln -s ../target sub/second; ln -s loop loop");
    for input in ["keys.txt", "ports.csv --key name"] {
        folder.run(&format!("gen {input} -o first"), 0);
        assert_eq!(folder.read("target"), folder.run(&format!("gen {input}"), 0));
        assert!(folder.path("first").is_symlink() && folder.path("sub/second").is_symlink());
    }
    assert!(folder.run("gen keys.txt -o loop", 1).contains("symbolic links"));
    assert!(folder.path("loop").is_symlink());
}

#[test]
fn a_descriptor_is_written_at_its_position() {
    let folder = Folder::new();
    let expected = format!("before\n{}after\n", folder.run("gen ports.csv --key name", 0));
    folder.script("ln -s /dev/stdout link");
    let mut names = vec![("/dev/stdout", 1), ("/dev/stderr", 2), ("/dev/fd/7", 7), ("link", 1)];
    if cfg!(target_os = "linux") {
        names.extend([("/proc/self/fd/1", 1), ("/proc/thread-self/fd/7", 7), ("/dev/../dev/stdout", 1)]);
    }
    for (name, number) in names {
        let command = format!("\"$0\" gen ports.csv --key name -o {name}");
        folder
            .script(&format!("{{ echo before >&{number}; {command}; echo after >&{number}; }} {number}>log"));
        assert!(folder.read("log") == expected, "{name}");
    }
    assert!(folder.run("gen keys.txt -o /dev/fd/99", 1).contains("/dev/fd/99"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_reached_through_proc_is_replaced() {
    let folder = Folder::new();
    let expected = folder.run("gen ports.csv --key name", 0);
    for name in ["/proc/self/cwd/out", "/dev/fd/7/out"] {
        folder.write("out", "old");
        folder.script(&format!("\"$0\" gen ports.csv --key name -o {name} 7<."));
        assert!(folder.read("out") == expected, "{name}");
    }
}

#[test]
fn a_replaced_file_keeps_its_owner_and_permissions() {
    let folder = Folder::new();
    folder.write("out", "old");
    // Only root can give a file away. For others this checks the permissions alone.
    let _ = chown(folder.path("out"), Some(1234), Some(5678));
    fs::set_permissions(folder.path("out"), fs::Permissions::from_mode(0o2750)).unwrap();
    let facts = || folder.path("out").metadata().map(|it| (it.uid(), it.gid(), it.mode())).unwrap();
    let before = facts();
    folder.run("gen keys.txt -o out", 0);
    assert!(facts() == before && folder.read("out") != "old");
}

#[test]
fn a_named_pipe_is_opened_once() {
    Folder::new().script(
        r#"mkfifo pipe; cat pipe > got & "$0" build keys.txt -o pipe; wait; "$0" build keys.txt -o - | cmp - got"#,
    );
}
