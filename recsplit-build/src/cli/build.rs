//! `recsplit build`.

use super::{allocator, keys::Reading, progress, shape::Shape, streams};
use crate::audience::Audience;
use crate::mphf::memory::{self, Keys};
use crate::mphf::{
    Naming,
    rescan::{Rescan, Scan},
    spill::Spill,
};
use crate::{Error, MphfBuilder};
use recsplit_engine::format::words::Raw;
use recsplit_engine::signatures::Key;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  recsplit build keys.txt -o keys.rsp --memory 256M\n  recsplit build keys.txt -o keys.rsp --algorithm consensus --bits-per-key 1.5"
)]
pub struct Arguments {
    /// The keys, one a line; - for standard input
    keys: PathBuf,
    /// Where to write the function; - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    shape: Shape,
    /// Threads to use [default: every core]
    #[arg(long, value_name = "COUNT")]
    threads: Option<usize>,
    /// Stay within this much memory besides the result, such as 256M or 2G, by using temporary files
    #[arg(long, value_name = "SIZE", value_parser = size)]
    memory: Option<usize>,
    /// Where to keep those files [default: the system's temporary directory]
    #[arg(long, value_name = "DIRECTORY", requires = "memory")]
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
