//! Tells how much of a construction is done: to the caller's function, or else in a bar on standard error.

use crate::lock;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use std::sync::{Arc, Mutex};
use std::time::Duration;

/// Is told the share of the work that is done, from 0 to 1.
pub type Report = Arc<dyn Fn(f64) + Send + Sync>;

/// Quicker work shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);
const POSITIONS: u64 = 1_000_000;

pub struct Progress {
    report: Report,
    done: Mutex<f64>,
}

impl Progress {
    pub fn new(report: Report) -> Self {
        Self { report, done: Mutex::new(0.0) }
    }

    pub fn advance(&self, share: f64) {
        // Locked until the report is made, so that no thread reports less than another has.
        let mut done = lock(&self.done);
        // The shares are estimates, and may add up to more.
        *done = (*done + share).min(1.0);
        (self.report)(*done);
    }
}

/// Draws only at a terminal, and clears its line when it is dropped.
pub fn bar() -> Report {
    let style = ProgressStyle::with_template("searching {elapsed} [{wide_bar}] {percent}%, {eta} left");
    let bar = ProgressBar::with_draw_target(Some(POSITIONS), ProgressDrawTarget::hidden())
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    let shown = std::sync::Once::new();
    Arc::new(move |done| {
        if bar.elapsed() > PATIENCE {
            shown.call_once(|| bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        bar.set_position((done * POSITIONS as f64) as u64);
    })
}
