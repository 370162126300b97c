//! Timing on a noisy machine, and printing the results.

use std::time::Instant;

pub type Job<'a> = Box<dyn FnMut() + 'a>;

/// The flag that asks for the project's own targets.
pub const TARGETS: &str = "--targets";

pub fn shows_targets() -> bool {
    std::env::args().any(|argument| argument == TARGETS)
}

pub fn seconds(job: impl FnOnce()) -> f64 {
    let start = Instant::now();
    job();
    start.elapsed().as_secs_f64()
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Runs the jobs in turn, `rounds` times over, and gives the median seconds of each. With `warm`, each
/// timed run follows an untimed one, which brings back what the other jobs pushed out of the cache.
pub fn interleaved(rounds: usize, warm: bool, jobs: &mut [Job<'_>]) -> Vec<f64> {
    let mut times = vec![Vec::new(); jobs.len()];
    for _ in 0..rounds {
        for (job, times) in jobs.iter_mut().zip(&mut times) {
            if warm {
                job();
            }
            times.push(seconds(job));
        }
    }
    times.into_iter().map(median).collect()
}

/// Starts a section and its table.
pub fn table(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

pub fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

fn judged(figure: f64, bound: &str, target: f64, met: bool) -> String {
    let digits = if figure < 3.0 { 3 } else { 1 };
    if !shows_targets() {
        return format!("{figure:.digits$}");
    }
    format!("{figure:.digits$} ({bound} {target}{})", if met { "" } else { ", **missed**" })
}

/// A figure, and on request the most that it should be.
pub fn at_most(figure: f64, target: f64) -> String {
    judged(figure, "≤", target, figure <= target)
}

/// A figure, and on request the least that it should be.
pub fn at_least(figure: f64, target: f64) -> String {
    judged(figure, "≥", target, figure >= target)
}
