//! Writing bytes that are all in memory.

use super::Draft;
use super::destination::{self, Destination};
use crate::Error;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;
use std::time::SystemTime;

/// Replaces a file in one step. If it already holds `bytes` it is left alone, so nothing rebuilds.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    write(path, bytes, false)
}

/// Likewise, but a file that stays as it is gets a new time. Make would otherwise run its rule for ever.
#[cfg(feature = "cli")]
pub fn write_and_renew(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    write(path, bytes, true)
}

fn write(path: &Path, bytes: &[u8], renews: bool) -> Result<(), Error> {
    let written = destination::find(path).and_then(|destination| match destination {
        Destination::File(path) if holds(&path, bytes) => {
            // Only its owner may set a file's time. And one that cannot be written is up to date all the same.
            if renews && set_time(&path).is_err() {
                _ = replace(&path, bytes);
            }
            Ok(())
        }
        Destination::File(path) => replace(&path, bytes),
        Destination::Special(path) => destination::open_special(&path)?.write_all(bytes),
        #[cfg(unix)]
        Destination::Open(mut file) => file.write_all(bytes),
    });
    written.map_err(Error::io("write", path))
}

fn holds(path: &Path, bytes: &[u8]) -> bool {
    fs::metadata(path).is_ok_and(|old| old.len() == bytes.len() as u64)
        && File::open(path).is_ok_and(|old| starts_with(old, bytes))
}

fn set_time(path: &Path) -> io::Result<()> {
    File::options().read(true).write(cfg!(windows)).open(path)?.set_modified(SystemTime::now())
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut draft = Draft::beside(path.into())?;
    draft.file.write_all(bytes)?;
    draft.publish()
}

/// A piece at a time, since a function may be larger than the memory that its construction was allowed.
fn starts_with(mut file: impl Read, bytes: &[u8]) -> bool {
    let mut buffer = vec![0; bytes.len().min(1 << 16)];
    bytes.chunks(1 << 16).all(|piece| {
        let read = &mut buffer[..piece.len()];
        file.read_exact(read).is_ok() && read == piece
    })
}

#[test]
fn an_old_file_is_compared_whole_but_never_held() {
    struct Sipping<'a>(&'a [u8]);
    impl Read for Sipping<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            assert!(buffer.len() <= 1 << 16);
            self.0.read(buffer)
        }
    }
    let bytes = Vec::from_iter((0..200_000u32).map(|it| (it % 251) as u8));
    assert!(starts_with(Sipping(&bytes), &bytes) && !starts_with(Sipping(&bytes[..199_999]), &bytes));
    for at in [0, 65_535, 65_536, 199_999] {
        let mut other = bytes.clone();
        other[at] ^= 1;
        assert!(!starts_with(Sipping(&other), &bytes), "{at}");
    }
}
