//! `recsplit query`.

use super::keys::Reading;
use super::stored::{FunctionFile, refusal};
use super::streams::stdout_error;
use crate::{Error, Mphf};
use recsplit_engine::format::words::Raw;
use std::cell::RefCell;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    function: FunctionFile,
    #[command(flatten)]
    reading: Reading,
}

/// Standard input that delivers the answers so far before it waits for more keys.
struct Prompting<'a, W>(&'a RefCell<W>);

impl<W: Write> Read for Prompting<'_, W> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.borrow_mut().flush()?;
        io::stdin().read(buffer)
    }
}

pub fn run(mut arguments: Arguments) -> Result<(), Error> {
    let ((bytes, description), path) = (arguments.function.open()?, &arguments.function.path);
    let function = Mphf::from_bytes_without_checksum(&bytes).map_err(refusal(path))?;
    arguments.reading.follow(description.key_type()).map_err(|error| error.at(path.display()))?;
    let output = RefCell::new(BufWriter::new(io::stdout().lock()));
    let answered = arguments.reading.each(&mut Prompting(&output), Path::new("<stdin>"), |key, _| {
        let index = match key {
            _ if function.is_empty() => {
                return Err(Error::input("the function has no keys, and so no index").at(path.display()));
            }
            Raw::Bytes(bytes) => function.index(bytes),
            Raw::Word(word) => function.index(&word),
        };
        writeln!(output.borrow_mut(), "{index}").map_err(stdout_error)
    });
    // The output's error comes first, since `Prompting` passes it on as one of reading.
    output.into_inner().flush().map_err(stdout_error).and(answered)
}
