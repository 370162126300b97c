//! `recsplit inspect`.

use super::stored::{Loaded, Stored, StoredFile};
use super::streams;
use crate::{Error, MapFile};
use recsplit::__map_file as map_file;
use recsplit_core::__writer::{
    CHECKSUM_LEN, Description, KeyType, Method, PartsHeader, ShardsHeader, Shared, TreesHeader,
};
use recsplit_engine::format::part::Record;

type Rows = Vec<(&'static str, String)>;

pub fn run(file: &StoredFile) -> Result<(), Error> {
    let bytes = Stored::open(&file.path)?;
    let rows = match file.load(&bytes)? {
        Loaded::Function(_, description) => function(&description, bytes.len()),
        Loaded::Map(map) => map_file(&map, bytes.len()),
    };
    let lines: Vec<String> = rows.iter().map(|(name, value)| format!("{name:<22}{value:>12}\n")).collect();
    streams::print(lines.concat().as_bytes())
}

fn map_file(map: &MapFile<'_>, len: usize) -> Rows {
    let (header, records) = map.__layout();
    let (mut overhead, mut pieces) = (CHECKSUM_LEN, [0_usize; 3]);
    header.write(0, &mut |_| overhead += 1);
    for it in records {
        let lens = [
            8 * u64::from(it.filter_words),
            it.function_len.into(),
            it.locators_len(header.fingerprint_bits),
        ];
        pieces = std::array::from_fn(|at| pieces[at].saturating_add(lens[at] as usize));
    }
    let (directory, [filters, functions, locators]) =
        (header.shards as usize * map_file::Record::LEN, pieces);
    let stored = pieces.into_iter().fold(len - overhead - directory, usize::saturating_sub);
    let mut rows = vec![
        ("format version", map_file::VERSION.to_string()),
        ("kind", "map file".into()),
        ("keys", map.fingerprint_bits().map_or("stored".into(), |bits| format!("{bits} bits each"))),
    ];
    rows.extend(numbers([
        ("entries", map.len()),
        ("shards", header.shards as usize),
        ("seed", header.attempt as usize),
        ("bytes", len),
        ("  header and checksum", overhead),
        ("  directory", directory),
        ("  filters", filters),
        ("  functions", functions),
        ("  locators", locators),
        (if header.has_keys { "  keys and values" } else { "  values" }, stored),
    ]));
    rows.push(("other bytes/entry", each((len - stored) as f64, header.entries)));
    rows
}

fn each(total: f64, count: u64) -> String {
    if count == 0 { "-".into() } else { format!("{:.3}", total / count as f64) }
}

fn function(description: &Description, len: usize) -> Rows {
    let (version, algorithm, own) = match description {
        Description::RecSplit(header) => (1, "recsplit", recsplit(header, len)),
        Description::InParts(header) => (header.method.version(), name(&header.method), parted(header, len)),
        Description::InShards(header) => match &header.shared {
            Shared::RecSplit { .. } => (header.shared.version(), "recsplit", sharded(header, len)),
            Shared::InParts { method, .. } => (header.shared.version(), name(method), sharded(header, len)),
        },
    };
    let key_type = match description.key_type() {
        KeyType::NotRecorded => "not recorded",
        KeyType::Strings => "strings",
        KeyType::Integers => "integers",
    };
    let mut rows = vec![
        ("format version", version.to_string()),
        ("algorithm", algorithm.into()),
        ("key type", key_type.into()),
    ];
    rows.extend(
        ["keys", "range", "keys per index"].into_iter().zip(description.counts().map(|it| it.to_string())),
    );
    rows.extend(own);
    rows.push(("bits/key", each(8.0 * len as f64, description.counts()[0])));
    rows
}

fn numbers<const N: usize>(rows: [(&'static str, usize); N]) -> Rows {
    rows.map(|(name, number)| (name, number.to_string())).into()
}

fn name(method: &Method) -> &'static str {
    match method {
        Method::Consensus(_) => "consensus",
        Method::Displace => "displace",
        Method::Peel => "peel",
        Method::Sweep => "sweep",
    }
}

fn recsplit(header: &TreesHeader, len: usize) -> Rows {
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

fn parted(header: &PartsHeader, len: usize) -> Rows {
    let (overhead, records) = (header.overhead(), header.parts as usize * size_of::<Record>());
    let mut rows = match header.method {
        Method::Consensus(layout) => numbers([("block size", 1 << layout.bucket_bits)]),
        Method::Displace | Method::Peel | Method::Sweep => Vec::new(),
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

fn sharded(header: &ShardsHeader, len: usize) -> Rows {
    let overhead = header.front_len() + CHECKSUM_LEN;
    let records = header.shards as usize * header.shared.record_len();
    let mut rows = match header.shared {
        Shared::RecSplit { leaf_size, bucket_size, .. } => {
            numbers([("leaf size", leaf_size as usize), ("bucket size", bucket_size as usize)])
        }
        Shared::InParts { parts, .. } => numbers([("parts in a shard", parts as usize)]),
    };
    rows.extend(numbers([
        ("shards", header.shards as usize),
        ("seed", header.attempt as usize),
        ("bytes", len),
        ("  header and checksum", overhead),
        ("  directory", records),
        ("  shards", len.saturating_sub(overhead + records)),
    ]));
    rows
}
