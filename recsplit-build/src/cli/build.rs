//! `recsplit build`.

use super::{allocator, keys::Reading, pairs, progress, shape::Shape, streams};
use crate::audience::Audience;
use crate::map_file::{Options, Writer};
use crate::mphf::memory::{self, Keys};
use crate::mphf::{
    Naming,
    rescan::{Rescan, Scan},
    spill::Spill,
};
use crate::output::Draft;
use crate::{Error, MphfBuilder};
use recsplit_engine::format::words::Raw;
use recsplit_engine::signatures::Key;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

const ONLY_FOR_FUNCTIONS: [&str; 10] = [
    "algorithm",
    "bits_per_key",
    "leaf_size",
    "bucket_size",
    "load_factor",
    "keys_per_index",
    "rescan",
    "allow_slow",
    "integers",
    "format",
];

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  recsplit build keys.txt -o keys.rsp --memory 256M\n  recsplit build keys.txt -o keys.rsp --algorithm consensus --bits-per-key 1.5\n  recsplit build users.tsv --values -o users.rsm",
    group = clap::ArgGroup::new("spilling").args(["memory", "values"]).multiple(true)
)]
pub struct Arguments {
    /// The keys, one a line; - for standard input
    keys: PathBuf,
    /// Where to write the result; - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Write a map file. Each line is a key, a tab and the value; with --sized, each key is followed by its value
    #[arg(long, conflicts_with_all = ONLY_FOR_FUNCTIONS)]
    values: bool,
    /// For a map file: store so many bits of a hash, from 0 to 32, in place of each key. A foreign key then gets a value once in 2^BITS times
    #[arg(long, value_name = "BITS", requires = "values", conflicts_with_all = ONLY_FOR_FUNCTIONS)]
    fingerprint_bits: Option<u32>,
    #[command(flatten)]
    shape: Shape,
    /// Threads to use [default: every core]
    #[arg(long, value_name = "COUNT")]
    threads: Option<usize>,
    /// Stay within this much memory besides a function itself, such as 256M or 2G, by using temporary files [default for a map file: 256M]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    memory: Option<usize>,
    /// Where to keep those files [default: the system's temporary directory, or beside a map file]
    #[arg(long, value_name = "DIRECTORY", requires = "spilling")]
    temp_dir: Option<PathBuf>,
    /// Use no temporary files, and read the keys several times instead; within --memory, or else 256M
    #[arg(long, conflicts_with = "temp_dir")]
    rescan: bool,
    /// Allow a search of over two minutes
    #[arg(long)]
    allow_slow: bool,
    #[command(flatten)]
    reading: Reading,
}

fn size(text: &str) -> Result<usize, &'static str> {
    let (digits, unit) = text.split_at(text.find(|it: char| !it.is_ascii_digit()).unwrap_or(text.len()));
    let shift = match unit.to_ascii_uppercase().as_str() {
        "" | "B" => Some(0),
        "K" | "KB" | "KIB" => Some(10),
        "M" | "MB" | "MIB" => Some(20),
        "G" | "GB" | "GIB" => Some(30),
        _ => None,
    };
    let bytes =
        digits.parse::<usize>().ok().zip(shift).and_then(|(count, shift)| count.checked_mul(1 << shift));
    bytes.ok_or("expected a whole number with K, M or G, such as 256M")
}

pub fn run(arguments: &Arguments) -> Result<(), Error> {
    let mut builder = MphfBuilder::new();
    builder.allow_slow(arguments.allow_slow).settings.request = arguments.shape.request();
    if let Some(threads) = arguments.threads {
        builder.threads(threads);
    }
    if let Some(memory) = arguments.memory {
        builder.memory(memory);
    }
    if let Some(directory) = &arguments.temp_dir {
        builder.temp_dir(directory);
    }
    builder.settings.check()?;
    streams::check_distinct(&arguments.keys, &arguments.output)?;
    streams::check_binary_output(&arguments.output)?;
    if arguments.values {
        let options = Options {
            settings: builder.settings,
            fingerprint_bits: arguments.fingerprint_bits,
            progress: None,
        };
        return progress::watch(|audience| write_map_file(options, arguments, audience));
    }
    if arguments.rescan
        && (streams::is_standard(&arguments.keys) || arguments.keys.metadata().is_ok_and(|it| !it.is_file()))
    {
        return Err(Error::option("--rescan reads the keys several times, so they must be a file"));
    }
    if arguments.memory.is_none() && !arguments.rescan {
        allocator::advise("; --memory builds within a budget, such as --memory 256M");
    }

    let bytes = progress::watch(|audience| {
        builder.settings.progress = audience.solving();
        construct(&builder, arguments, audience)
    })?;
    streams::write(&arguments.output, &bytes)
}

fn write_map_file(mut options: Options, arguments: &Arguments, audience: &Audience) -> Result<(), Error> {
    options.check()?;
    let watcher = audience.clone();
    options.progress =
        Some(Arc::new(move |done, total| watcher.advance("writing", done as usize, total as usize)));
    let (path, reading) = (streams::input_name(&arguments.keys), &arguments.reading);
    let mut input = Watched::open(&arguments.keys, audience)?;
    let spare = options.settings.spare_folder();
    let (name, draft) = match streams::is_standard(&arguments.output) {
        true => (Path::new("to standard output"), Draft::of_stream(Box::new(io::stdout()), &spare)),
        false => (arguments.output.as_path(), Draft::new(&arguments.output, &spare)),
    };
    let place = |line: u64| reading.place(path, line);
    let mut writer = Writer::new(&options, draft.map_err(Error::io("write", name))?, &place)?;
    pairs::each(reading, &mut input, path, audience, |key, value, line| writer.push(key, value, line))?;
    writer.finish(name)
}

/// An input that tells how far it has been read.
struct Watched<'a> {
    input: Box<dyn Read>,
    audience: &'a Audience,
    done: usize,
    total: usize,
}

impl<'a> Watched<'a> {
    fn open(path: &Path, audience: &'a Audience) -> Result<Self, Error> {
        if streams::is_standard(path) {
            return Ok(Self { input: Box::new(io::stdin().lock()), audience, done: 0, total: 0 });
        }
        let file = File::open(path).map_err(Error::io("read", path))?;
        let total = file.metadata().map_or(0, |it| it.len() as usize);
        Ok(Self { input: Box::new(file), audience, done: 0, total })
    }
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.input.read(buffer)?;
        self.done = self.done.saturating_add(len);
        self.audience.advance("reading", self.done, self.total);
        Ok(len)
    }
}

fn construct(builder: &MphfBuilder, arguments: &Arguments, audience: &Audience) -> Result<Vec<u8>, Error> {
    let (path, reading) = (streams::input_name(&arguments.keys), &arguments.reading);
    let (notation, place) = (reading.notation(), |line: u64| reading.place(path, line));
    let open = || Watched::open(&arguments.keys, audience);
    if arguments.rescan {
        let mut is_first = true;
        let mut source = |scan: &mut Scan<'_, '_>| match std::mem::take(&mut is_first) {
            true => reading.each_with_doubts(&mut open()?, path, audience, |key, line| scan.push(key, line)),
            false => reading.each(&mut open()?, path, |key, line| scan.push(key, line)),
        };
        return Rescan::count(&builder.settings, &mut source)?.build(Naming { notation, place: &place });
    } else if arguments.memory.is_some() {
        let (mut input, mut spill) = (open()?, Spill::new(&builder.settings)?);
        reading.each_with_doubts(&mut input, path, audience, |key, line| spill.push(key, line))?;
        return spill.finish(Naming { notation, place: &place });
    }

    // `skips` has a key's index and line wherever lines were skipped before it.
    let (mut text, mut offsets, mut skips, mut next_line) = (Vec::new(), vec![0], Vec::new(), 0);
    reading.each_with_doubts(&mut open()?, path, audience, |key, line| {
        if std::mem::replace(&mut next_line, line + 1) != line {
            skips.push((offsets.len() as u64 - 1, line));
        }
        match key {
            Raw::Bytes(bytes) => text.extend_from_slice(bytes),
            Raw::Word(word) => text.extend(word.to_le_bytes()),
        }
        offsets.push(text.len());
        Ok(())
    })?;
    memory::build(
        &builder.settings,
        &Keys {
            len: offsets.len() - 1,
            read: &|first, batch| {
                for (key, ends) in batch.iter_mut().zip(offsets[first..].windows(2)) {
                    let bytes = &text[ends[0]..ends[1]];
                    let word = bytes.first_chunk().filter(|_| reading.are_integers());
                    *key = Key::new(
                        word.map_or(Raw::Bytes(bytes), |&word| Raw::Word(u128::from_le_bytes(word))),
                    );
                }
            },
            naming: Naming {
                notation,
                place: &|index| {
                    let (first, line) = skips[skips.partition_point(|&(first, _)| first <= index) - 1];
                    place(line + index - first)
                },
            },
        },
    )
}
