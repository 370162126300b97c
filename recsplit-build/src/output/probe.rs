//! Finds out, before any long work, what would become of a write to a path.

use super::TempPath;
use super::destination::{self, Destination};
use crate::Error;
use std::fs::{self, File};
use std::io::{self, IsTerminal};
use std::path::{Path, is_separator};

/// What an output that can be written is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Terminal,
    Other,
}

/// Fails as writing would, and leaves everything as it was.
pub fn probe(path: &Path) -> Result<Output, Error> {
    let is_terminal = destination::find(path).and_then(|destination| match destination {
        Destination::File(path) => try_to_create(&path).map(|()| false),
        // To open a pipe would wait for its reader, and to close it again would end that.
        Destination::Special(path) if is_pipe(&path) => Ok(false),
        Destination::Special(path) => Ok(destination::open_special(&path)?.is_terminal()),
        #[cfg(unix)]
        Destination::Open(file) => Ok(file.is_terminal()),
    });
    Ok(if is_terminal.map_err(Error::io("write", path))? { Output::Terminal } else { Output::Other })
}

fn try_to_create(path: &Path) -> io::Result<()> {
    match fs::metadata(path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
        _ if path.to_string_lossy().ends_with(is_separator) => Err(io::ErrorKind::IsADirectory.into()),
        _ => TempPath::create(destination::folder(path), |path| File::create_new(path).map(drop)).map(drop),
    }
}

#[cfg(unix)]
fn is_pipe(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|it| std::os::unix::fs::FileTypeExt::is_fifo(&it.file_type()))
}

#[cfg(windows)]
fn is_pipe(path: &Path) -> bool {
    destination::device(path).is_some_and(|name| name == "pipe")
}

#[cfg(not(any(unix, windows)))]
fn is_pipe(_: &Path) -> bool {
    false
}
