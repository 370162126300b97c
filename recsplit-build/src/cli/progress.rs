//! A progress bar on standard error, for work that is long and watched.

use crate::audience::{Audience, Observer};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{self, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

const PATIENCE: Duration = Duration::from_millis(500);

struct Bar {
    bar: ProgressBar,
    /// The stage that is shown, and its total.
    shown: Mutex<(&'static str, usize)>,
}

impl Observer for Bar {
    fn advance(&self, stage: &'static str, done: usize, total: usize) {
        let mut shown = self.shown.lock().unwrap_or_else(PoisonError::into_inner);
        if std::mem::replace(&mut *shown, (stage, total)) != (stage, total) {
            let template = if total == 0 {
                "{spinner} {msg} {elapsed}"
            } else {
                "{msg} [{wide_bar}] {percent}%, {eta} left"
            };
            self.bar.set_style(
                ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()),
            );
            self.bar.set_message(stage);
            self.bar.set_length(total as u64);
            self.bar.reset_eta();
        }
        self.bar.set_position(done as u64);
    }

    fn print(&self, line: &str) {
        self.bar.suspend(|| _ = writeln!(io::stderr(), "{line}"));
    }
}

/// Runs `work` with a bar that appears only after a moment, and only at a terminal.
pub fn watch<T>(work: impl FnOnce(&Audience) -> T) -> T {
    let bar = ProgressBar::hidden();
    let observer = Arc::new(Bar { bar: bar.clone(), shown: Mutex::default() });
    observer.advance("reading", 0, 0);
    let (working, done) = mpsc::channel::<()>();
    let shown = bar.clone();
    let result = std::thread::scope(|scope| {
        scope.spawn(move || {
            if done.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                shown.set_draw_target(ProgressDrawTarget::stderr());
                shown.enable_steady_tick(Duration::from_millis(100));
            }
        });
        let _working = working;
        work(&Audience { is_command: true, observer: Some(observer) })
    });
    bar.finish_and_clear();
    result
}
