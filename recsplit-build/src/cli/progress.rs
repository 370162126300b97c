//! A progress bar on standard error, for work that is long and watched.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const PATIENCE: Duration = Duration::from_millis(500);

pub fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}

/// Runs `work` with a bar that appears only after a moment, and only at a terminal.
pub fn watch<T>(message: &'static str, work: impl FnOnce(&ProgressBar) -> T) -> T {
    let bar = ProgressBar::hidden().with_style(style("{spinner} {msg} {elapsed}")).with_message(message);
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
        work(&bar)
    });
    bar.finish_and_clear();
    result
}
