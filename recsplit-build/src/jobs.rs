//! The cores that a construction may use: in a build script, those that Cargo's jobserver grants.

use recsplit_engine::notice::in_build_script;
use recsplit_engine::threads::{ALWAYS_FREE, Threads};

pub fn threads() -> Threads {
    if !in_build_script() {
        Threads::EveryCore
    } else if client::is_there() {
        Threads::AsGranted(client::ask)
    } else {
        Threads::OnlyIfLong(ALWAYS_FREE)
    }
}

#[cfg(all(
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64", target_arch = "riscv64")
))]
use recsplit_engine::jobserver as client;

#[cfg(not(all(
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64", target_arch = "riscv64")
)))]
mod client {
    use jobserver::Client;
    use std::sync::LazyLock;

    /// The jobserver, if it can be asked without waiting, which on Unix takes Linux or a named pipe.
    #[allow(unsafe_code)]
    static CLIENT: LazyLock<Option<Client>> = LazyLock::new(|| {
        // SAFETY: Cargo leaves the descriptors that `CARGO_MAKEFLAGS` names open for a build script. They
        // are checked to be pipes, and are copied rather than owned.
        let client = unsafe { Client::from_env_ext(true) }.client.ok()?;
        client.try_acquire().is_ok().then_some(client)
    });

    pub fn is_there() -> bool {
        CLIENT.is_some()
    }

    pub fn ask() -> Option<Box<dyn Send>> {
        Some(Box::new(CLIENT.as_ref()?.try_acquire().ok()??))
    }
}
