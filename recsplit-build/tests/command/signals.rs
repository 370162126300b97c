//! Interruptions.

use crate::Folder;
use libc::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
use std::io::Write;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::ExitStatus;

/// Sends a signal to a command that is spilling keys, and that started with it handled thus.
#[allow(unsafe_code)]
fn interrupt(folder: &Folder, signal: i32, inherited: libc::sighandler_t) -> ExitStatus {
    let mut command = folder.command(env!("CARGO_BIN_EXE_recsplit"));
    let no_core_file = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: these two are plain system calls, which may be made between `fork` and `exec`.
    unsafe {
        command.pre_exec(move || {
            Ok(_ = (libc::signal(signal, inherited), libc::setrlimit(libc::RLIMIT_CORE, &no_core_file)))
        })
    };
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
    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU] {
        let folder = Folder::new();
        assert_eq!(interrupt(&folder, signal, libc::SIG_DFL).signal(), Some(signal));
        assert_eq!(folder.names(), ["keys.txt", "ports.csv"]);
        assert!(interrupt(&folder, signal, libc::SIG_IGN).success());
        assert_eq!(folder.names(), ["keys.txt", "out", "ports.csv"]);
    }
}
