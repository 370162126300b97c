//! Interruptions.

use crate::Folder;
use std::io::Write;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::ExitStatus;

/// Sends a signal to a command that is spilling keys, and that started with it handled thus.
#[allow(unsafe_code)]
fn interrupt(folder: &Folder, signal: i32, inherited: libc::sighandler_t) -> ExitStatus {
    let mut command = folder.command(env!("CARGO_BIN_EXE_recsplit"));
    // SAFETY: `signal` may be called between `fork` and `exec`.
    unsafe { command.pre_exec(move || Ok(_ = libc::signal(signal, inherited))) };
    let mut child = command.args("build - -o out --memory 8M --temp-dir .".split(' ')).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    // More than a pipe holds, so the command is reading by the time this returns.
    stdin.write_all(&b"\n".repeat(1 << 20)).unwrap();
    assert_eq!(folder.names().len(), 3);
    folder.script(&format!("kill -{signal} {}", child.id()));
    if inherited == libc::SIG_IGN {
        stdin.write_all(&b"\n".repeat(1 << 20)).unwrap();
        drop(stdin);
    }
    child.wait().unwrap()
}

#[test]
fn a_signal_leaves_nothing_unless_it_was_ignored() {
    for signal in [libc::SIGHUP, libc::SIGINT, libc::SIGTERM] {
        let folder = Folder::new();
        assert_eq!(interrupt(&folder, signal, libc::SIG_DFL).signal(), Some(signal));
        assert_eq!(folder.names(), ["keys.txt", "ports.csv"]);
        assert!(interrupt(&folder, signal, libc::SIG_IGN).success());
        assert_eq!(folder.names(), ["keys.txt", "out", "ports.csv"]);
    }
}
