//! A build script uses only the cores that Cargo grants it.
#![cfg(any(target_os = "linux", windows))]

use std::collections::HashSet;
use std::process::Command;
use std::sync::{LazyLock, Mutex};
use std::thread::{self, ThreadId};
use std::time::Duration;

static READERS: LazyLock<Mutex<HashSet<ThreadId>>> = LazyLock::new(Mutex::default);

/// A key that notes the threads that read it.
struct Watched(u32);

impl std::ops::Deref for Watched {
    type Target = u32;

    fn deref(&self) -> &u32 {
        if self.0 % 1024 == 0 {
            let mut readers = READERS.lock().unwrap();
            readers.insert(thread::current().id());
            let alone = readers.len() == 1;
            drop(readers);
            // Leaves a second thread the time to start.
            thread::sleep(Duration::from_millis(if alone { 10 } else { 0 }));
        }
        &self.0
    }
}

#[test]
#[ignore = "the other test runs it, as a build script"]
fn script() {
    recsplit_build::MphfBuilder::new().build(&Vec::from_iter((0..70_000).map(Watched))).unwrap();
    println!("threads: {}", READERS.lock().unwrap().len());
}

#[test]
fn a_thread_needs_a_token_and_gives_it_back() {
    let both = thread::available_parallelism().unwrap().get().min(2);
    for (tokens, expected) in [(Some(0), 1), (Some(1), both), (None, 1)] {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["script", "--ignored", "--nocapture"]).env("NUM_JOBS", "8").env_remove("MAKEFLAGS");
        let server = tokens.map(|tokens| jobserver::Client::new(tokens).unwrap());
        server.iter().for_each(|server| server.configure(&mut command));
        let output = String::from_utf8(command.output().unwrap().stdout).unwrap();
        assert!(output.contains(&format!("threads: {expected}\n")), "{tokens:?}: {output}");
        assert_eq!(server.map(|server| server.available().unwrap()), tokens);
    }
}
