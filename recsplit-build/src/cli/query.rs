//! `recsplit query`.

use super::streams::{self, stdout_error};
use crate::Error;
use crate::read::text::each_word;
use std::cell::RefCell;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// A function that `recsplit build` wrote. A key that it was not built from gets an index too
    function: PathBuf,
    #[command(flatten)]
    text: streams::Text,
}

/// Standard input that delivers the answers so far before it waits for more keys.
struct Prompting<'a, W>(&'a RefCell<W>);

impl<W: Write> Read for Prompting<'_, W> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.borrow_mut().flush()?;
        io::stdin().read(buffer)
    }
}

pub fn run(arguments: &Arguments) -> Result<(), Error> {
    streams::with_function(&arguments.function, |function, _| {
        let output = RefCell::new(BufWriter::new(io::stdout().lock()));
        each_word(&mut Prompting(&output), Path::new("<stdin>"), &arguments.text.options(), |key, _| {
            if function.is_empty() {
                return Err(Error::input("the function has no keys, and so no index")
                    .at(arguments.function.display()));
            }
            writeln!(output.borrow_mut(), "{}", function.index(key)).map_err(stdout_error)
        })?;
        output.into_inner().flush().map_err(stdout_error)
    })
}
