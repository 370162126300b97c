//! Asks Cargo for another core, so that a long search keeps to `-j`.
//!
//! Cargo hands the compiler GNU Make's jobserver: a pipe that holds one byte for each free core. A thread takes a byte
//! before it starts, and puts it back when it ends. The `jobserver` crate would do this on every system, but it needs
//! `libc`, which would add seconds to every user's first build. This client is for Linux. Elsewhere it finds no pipe.

use crate::threads::ALWAYS_FREE;
use std::fs::File;
use std::io::{Read, Write};

fn pipe() -> Option<File> {
    open(&std::env::var("CARGO_MAKEFLAGS").ok()?)
}

/// Whether there is a jobserver that this client can ask.
pub fn is_there() -> bool {
    pipe().is_some()
}

/// A free core, which is given back when the answer is dropped. Without a jobserver every core counts as free.
pub fn ask() -> Option<Box<dyn Send>> {
    match pipe() {
        Some(pipe) => Some(Box::new(Token::take(pipe)?)),
        None => ALWAYS_FREE(),
    }
}

struct Token {
    pipe: File,
    byte: [u8; 1],
}

impl Token {
    fn take(mut pipe: File) -> Option<Self> {
        let mut byte = [0];
        pipe.read_exact(&mut byte).ok().map(|()| Self { pipe, byte })
    }
}

impl Drop for Token {
    fn drop(&mut self) {
        let _ = self.pipe.write_all(&self.byte);
    }
}

/// Opens the pipe anew, since only a descriptor of our own can be made not to wait.
#[cfg(all(
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64", target_arch = "riscv64")
))]
fn open(flags: &str) -> Option<File> {
    use std::os::unix::fs::{FileTypeExt, OpenOptionsExt};
    /// Its value on these architectures.
    const O_NONBLOCK: i32 = 0o4000;

    let (_, server) = flags.rsplit_once("--jobserver-auth=")?;
    let server = server.split(' ').next()?;
    let path = match server.strip_prefix("fifo:") {
        Some(path) => path.into(),
        None => format!("/proc/self/fd/{}", server.split_once(',')?.0.parse::<u32>().ok()?),
    };
    let is_pipe = std::fs::metadata(&path).ok()?.file_type().is_fifo();
    is_pipe.then(|| File::options().read(true).write(true).custom_flags(O_NONBLOCK).open(path).ok())?
}

#[cfg(not(all(
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64", target_arch = "riscv64")
)))]
fn open(_: &str) -> Option<File> {
    None
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn a_token_is_taken_without_waiting_and_given_back() {
    use std::os::fd::AsRawFd;
    use std::process::{Command, Stdio};
    let mut writer = Command::new("printf").arg("+").stdout(Stdio::piped()).spawn().unwrap();
    let pipe = writer.stdout.take().unwrap();
    writer.wait().unwrap();
    let number = pipe.as_raw_fd();
    for server in [format!("{number},99"), format!("fifo:/proc/self/fd/{number}")] {
        let take =
            || Token::take(open(&format!("-j --jobserver-auth=1,2 --jobserver-auth={server} -k")).unwrap());
        let first = take();
        assert!(first.as_ref().is_some_and(|token| token.byte == *b"+") && take().is_none());
    }
    assert!(
        ["-j", "--jobserver-auth=9999,9999", "--jobserver-auth=fifo:/dev/null"]
            .iter()
            .all(|it| open(it).is_none())
    );
}
