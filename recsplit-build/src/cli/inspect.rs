//! `recsplit inspect`.

use super::streams;
use crate::Error;
use recsplit_core::__writer::{Function, Header, Method, PartedHeader};
use recsplit_engine::format::part::Record;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A function that `recsplit build` wrote
    function: PathBuf,
}

type Rows = Vec<(&'static str, String)>;

pub fn run(arguments: &Arguments) -> Result<(), Error> {
    streams::with_function(&arguments.function, |function, len| {
        let (version, algorithm, own) = match function.__function() {
            Function::RecSplit(header, _) => (1, "recsplit", recsplit(header, len)),
            Function::Parted(header, _) => (2, name(&header.method), parted(header, len)),
        };
        let mut rows = vec![("format version", version.to_string()), ("algorithm", algorithm.into())];
        rows.extend(numbers([
            ("keys", function.len()),
            ("range", function.range()),
            ("keys per index", function.keys_per_index()),
        ]));
        rows.extend(own);
        rows.push(match function.len() {
            0 => ("bits/key", "-".into()),
            keys => ("bits/key", format!("{:.3}", 8.0 * len as f64 / keys as f64)),
        });
        streams::print(
            rows.iter()
                .map(|(name, value)| format!("{name:<22}{value:>12}\n"))
                .collect::<String>()
                .as_bytes(),
        )
    })
}

fn numbers<const N: usize>(rows: [(&'static str, usize); N]) -> Rows {
    rows.map(|(name, number)| (name, number.to_string())).into()
}

fn name(method: &Method) -> &'static str {
    match method {
        Method::Consensus(_) => "consensus",
        Method::Displace => "displace",
        Method::Peel => "peel",
    }
}

fn recsplit(header: &Header, len: usize) -> Rows {
    let body = len - header.overhead().min(len);
    let bytes = |bit: u32| (bit.div_ceil(8) as usize).min(body);
    let (codes, samples) = (bytes(header.directory.lows), bytes(header.directory.samples));
    numbers([
        ("leaf size", header.leaf_size as usize),
        ("bucket size", header.bucket_size as usize),
        ("buckets", header.directory.buckets as usize),
        ("seed", header.attempt as usize),
        ("bytes", len),
        ("  header and checksum", len - body),
        ("  tree codes", codes),
        ("  Elias-Fano lists", samples.saturating_sub(codes)),
        ("  select inventory", body - samples),
    ])
}

fn parted(header: &PartedHeader, len: usize) -> Rows {
    let (overhead, records) = (header.overhead(), header.parts as usize * size_of::<Record>());
    let mut rows = match header.method {
        Method::Consensus(layout) => numbers([("block size", 1 << layout.block_bits)]),
        _ => Vec::new(),
    };
    rows.extend(numbers([
        ("parts", header.parts as usize),
        ("seed", header.attempt as usize),
        ("bytes", len),
        ("  header and checksum", overhead),
        ("  records of parts", records),
        ("  parts", len.saturating_sub(overhead + records)),
    ]));
    rows
}
