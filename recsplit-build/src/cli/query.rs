//! `recsplit query`.

use super::keys::Reading;
use super::stored::{Loaded, Stored, StoredFile};
use super::streams::stdout_error;
use crate::Error;
use recsplit_engine::{format::words::Raw, quoted};
use std::cell::RefCell;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

#[derive(clap::Args)]
#[command(after_help = "A function gives each key an index, a foreign key too, and a blank line none.\n\
    A map file gives each line that is not skipped a line: the value, or nothing for an unknown key. With --sized, a value comes after its length and a colon, and an unknown key gets -:")]
pub struct Arguments {
    #[command(flatten)]
    file: StoredFile,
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

pub fn run(Arguments { file, mut reading }: Arguments) -> Result<(), Error> {
    let (bytes, place) = (Stored::open(&file.path)?, file.path.display());
    let loaded = file.load(&bytes)?;
    match loaded {
        Loaded::Function(_, description) => {
            reading.follow(description.key_type()).map_err(|it| it.at(&place))?
        }
        Loaded::Map(_) if reading.are_integers() => {
            return Err(Error::option("a map file's keys are bytes; leave out --integers").at(place));
        }
        // A blank line gets an answer too, so that keys and values stay side by side.
        Loaded::Map(_) => reading.takes_blank_lines = true,
    }
    let (input, is_sized) = (Path::new("<stdin>"), reading.text().is_none());
    let output = RefCell::new(BufWriter::new(io::stdout().lock()));
    let answered = reading.each(&mut Prompting(&output), input, |key, line| {
        let output = &mut *output.borrow_mut();
        let written = match (&loaded, key) {
            (Loaded::Function(function, _), _) if function.is_empty() => {
                return Err(Error::input("the function has no keys, and so no index").at(&place));
            }
            (Loaded::Function(function, _), Raw::Bytes(bytes)) => {
                writeln!(output, "{}", function.index(bytes))
            }
            (Loaded::Function(function, _), Raw::Word(word)) => writeln!(output, "{}", function.index(&word)),
            (Loaded::Map(map), Raw::Bytes(key)) => match map.get(key) {
                Some(value) if is_sized => {
                    write!(output, "{}:", value.len()).and_then(|()| output.write_all(value))
                }
                None if is_sized => output.write_all(b"-:"),
                Some(value) if value.contains(&b'\n') || value.contains(&b'\r') => {
                    let message =
                        format!("the value of {} has a line end; only --sized can print it", quoted(key));
                    return Err(Error::input(message).at(reading.place(input, line)));
                }
                value => output.write_all(value.unwrap_or(&[])).and_then(|()| writeln!(output)),
            },
            (Loaded::Map(_), Raw::Word(_)) => unreachable!("integers are refused above"),
        };
        written.map_err(stdout_error)
    });
    // The output's error comes first, since `Prompting` passes it on as one of reading.
    output.into_inner().flush().map_err(stdout_error).and(answered)
}
