//! Removes the temporary files when the command is interrupted.

use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ};
use signal_hook::{iterator::Signals, low_level::emulate_default_handler};

/// Whether the parent, such as `nohup` or a shell that runs this in the background, has turned it off.
#[allow(unsafe_code)]
fn is_ignored(signal: i32) -> bool {
    // SAFETY: all zeros are a `sigaction`, and without a new action the call only fills in the old one.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}

/// If this fails the command still works, and may leave temporary files.
pub fn clean_up_on_them() {
    // Once this signal is caught, a write beyond `ulimit -f` fails as one to a full disk does.
    let _ = signal_hook::flag::register(SIGXFSZ, std::sync::Arc::default());
    let ending = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];
    let wanted = ending.into_iter().filter(|&signal| !is_ignored(signal));
    let Ok(mut signals) = Signals::new(wanted) else { return };
    std::thread::spawn(move || {
        for signal in &mut signals {
            crate::output::clean_up(|| _ = emulate_default_handler(signal));
        }
    });
}
