//! `recsplit inspect`.

use super::streams;
use crate::Error;
use recsplit_engine::format::VERSION;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A function that `recsplit build` wrote
    function: PathBuf,
}

pub fn run(arguments: &Arguments) -> Result<(), Error> {
    streams::with_function(&arguments.function, |function, len| {
        let header = function.__header();
        let body = len - header.overhead().min(len);
        let bytes = |bit: u32| (bit.div_ceil(8) as usize).min(body);
        let (codes, samples) = (bytes(header.directory.lows), bytes(header.directory.samples));
        let bits_per_key = match function.len() {
            0 => "-".into(),
            keys => format!("{:.3}", 8.0 * len as f64 / keys as f64),
        };
        let rows = [
            ("format version", VERSION.to_string()),
            ("keys", function.len().to_string()),
            ("range", function.range().to_string()),
            ("keys per index", function.keys_per_index().to_string()),
            ("leaf size", header.leaf_size.to_string()),
            ("bucket size", header.bucket_size.to_string()),
            ("buckets", header.directory.buckets.to_string()),
            ("seed", header.attempt.to_string()),
            ("bytes", len.to_string()),
            ("  header and checksum", (len - body).to_string()),
            ("  tree codes", codes.to_string()),
            ("  Elias-Fano lists", samples.saturating_sub(codes).to_string()),
            ("  select inventory", (body - samples).to_string()),
            ("bits/key", bits_per_key),
        ];
        streams::print(rows.map(|(name, value)| format!("{name:<22}{value:>12}\n")).concat().as_bytes())
    })
}
