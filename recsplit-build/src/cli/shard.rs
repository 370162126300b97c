//! `recsplit shard`.

use super::streams::{self, input_name, open};
use super::{keys::Reading, shape::Shape};
use crate::Error;
use crate::audience::Audience;
use crate::mphf::steps::{Finder, Job, Merged, Merger, Signing, Solving};
use crate::mphf::{Naming, Settings};
use recsplit_engine::format::words::Raw;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// The exit code of a merge that needs another attempt.
const FAILED: u8 = 3;

#[derive(clap::Subcommand)]
#[command(after_help = "Example:
  job=\"--keys $(recsplit shard count a.txt b.txt)\"
  recsplit shard sign $job a.txt > a.signed; recsplit shard sign $job b.txt > b.signed
  recsplit shard solve $job a.signed b.signed | recsplit shard merge $job -o keys.rsp")]
pub enum Step {
    /// Print the number of keys
    Count(Keys),
    /// Turn keys into blocks of signatures, each block for one shard, on standard output
    Sign {
        #[command(flatten)]
        job: Agreed,
        #[command(flatten)]
        keys: Keys,
    },
    /// Turn all blocks of some shards into one block for each, on standard output. It uses one thread
    Solve {
        #[command(flatten)]
        job: Agreed,
        /// Pass over the blocks of other shards
        #[arg(long, value_name = "NUMBER")]
        shard: Option<u32>,
        /// What `sign` wrote; - for standard input
        #[arg(default_value = "-")]
        blocks: Vec<PathBuf>,
        #[command(flatten)]
        reading: Reading,
    },
    /// Join the solved shards. Exits with 3 if one failed, and then prints any signature that two keys have
    Merge {
        #[command(flatten)]
        job: Agreed,
        /// Where to write the function; - for standard output
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
        /// What `solve` wrote; - for standard input
        #[arg(default_value = "-")]
        blocks: Vec<PathBuf>,
        #[command(flatten)]
        reading: Reading,
    },
    /// Print the keys that have a signature, each at most twice: its bytes in hex, a tab and its spelling
    Find {
        #[command(flatten)]
        job: Agreed,
        /// As `merge` printed it
        #[arg(long, value_name = "HEX", value_parser = |text: &str| u128::from_str_radix(text, 16))]
        signature: u128,
        #[command(flatten)]
        keys: Keys,
    },
}

/// The flags that must be the same for every step.
#[derive(clap::Args)]
pub struct Agreed {
    /// How many keys there are in all
    #[arg(long, value_name = "COUNT")]
    keys: u64,
    /// How many attempts have failed
    #[arg(long, value_name = "COUNT", default_value_t = 0)]
    attempt: u32,
    #[command(flatten)]
    shape: Shape,
    /// Allow a search of over two minutes
    #[arg(long)]
    allow_slow: bool,
}

impl Agreed {
    fn job(&self) -> Result<Job, Error> {
        let (request, allow_slow) = (self.shape.request(), self.allow_slow);
        Job::new(
            &Settings { request, allow_slow, threads: Some(1), ..Settings::default() },
            self.keys,
            self.attempt,
        )
    }
}

#[derive(clap::Args)]
pub struct Keys {
    /// The keys, one a line; - for standard input
    #[arg(default_value = "-")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

impl Keys {
    fn each(&self, mut visit: impl FnMut(Raw<'_>) -> Result<(), Error>) -> Result<(), Error> {
        self.files
            .iter()
            .try_for_each(|path| self.reading.each(&mut open(path)?, input_name(path), |key, _| visit(key)))
    }
}

fn check_not_terminal() -> Result<(), Error> {
    streams::check_binary_output(Path::new("-"))
        .map_err(|_| Error::option("blocks are not text, and the output is a terminal; redirect it"))
}

pub fn run(step: &Step) -> Result<ExitCode, Error> {
    match step {
        Step::Count(keys) => {
            let mut count = 0u64;
            for path in &keys.files {
                keys.reading.each_with_doubts(
                    &mut open(path)?,
                    input_name(path),
                    &Audience::COMMAND,
                    |_, _| {
                        count += 1;
                        Ok(())
                    },
                )?;
            }
            streams::print(format!("{count}\n").as_bytes())?;
        }
        Step::Sign { job, keys } => {
            let job = check_not_terminal().and_then(|()| job.job())?;
            let mut signing = Signing::new(&job, keys.reading.notation().key_type(), streams::print);
            keys.each(|key| signing.push(key))?;
            signing.flush()?;
        }
        Step::Solve { job, shard, blocks, reading } => {
            let job = check_not_terminal().and_then(|()| job.job())?;
            let mut solving = Solving::new(&job, reading.stated_type(), *shard)?;
            blocks.iter().try_for_each(|path| solving.read(&mut open(path)?, input_name(path)))?;
            solving.finish(streams::print)?;
        }
        Step::Merge { job, output, blocks, reading } => {
            streams::check_binary_output(output)?;
            blocks.iter().try_for_each(|path| streams::check_distinct(path, output))?;
            let job = job.job()?;
            let mut merger = Merger::new(&job, reading.stated_type());
            blocks.iter().try_for_each(|path| merger.read(&mut open(path)?, input_name(path)))?;
            match merger.finish()? {
                Merged::Function(bytes) => streams::write(output, &bytes)?,
                Merged::Failed(signature) => return report(signature),
            }
        }
        Step::Find { job, signature, keys } => {
            let mut finder = Finder::new(&job.job()?, *signature);
            let naming = Naming { notation: keys.reading.notation(), place: &|_| String::new() };
            keys.each(|key| finder.line(key, naming).map_or(Ok(()), |line| streams::print(line.as_bytes())))?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn report(signature: Option<u128>) -> Result<ExitCode, Error> {
    let advice = match signature {
        Some(signature) => {
            streams::print(format!("{signature:x}\n").as_bytes())?;
            "two keys have this signature. Unless `recsplit shard find` shows that they are equal, start"
        }
        None => "this attempt has failed. Start",
    };
    streams::complain(&format!("{advice} again with the next --attempt"));
    Ok(ExitCode::from(FAILED))
}
