//! Bytes that are shared out among numbered *piles*, to be read again one pile at a time.
//!
//! A pile is a buffer that overflows into a temporary file, so a small one never reaches the disk.

use crate::Error;
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::PathBuf;

const CHUNK_BYTES: u64 = 1 << 16;

#[derive(Default)]
struct Pile {
    /// What came after all that is in the file.
    buffer: Vec<u8>,
    has_file: bool,
}

pub struct Piles {
    /// A file's path is this, with a dot and its number after it.
    stem: PathBuf,
    piles: Vec<Pile>,
    /// The bytes of one buffer.
    room: usize,
    /// Of the records.
    longest: usize,
}

#[inline(always)]
fn len(pieces: &[&[u8]]) -> usize {
    pieces.iter().map(|piece| piece.len()).sum()
}

impl Piles {
    /// All buffers together keep to `memory`.
    pub fn new(stem: PathBuf, count: usize, memory: usize) -> Self {
        Self { stem, piles: (0..count).map(|_| Pile::default()).collect(), room: memory / count, longest: 0 }
    }

    fn path(&self, number: usize) -> PathBuf {
        let mut path = self.stem.clone().into_os_string();
        path.push(format!(".{number}"));
        path.into()
    }

    /// Adds one record, which is these pieces end to end.
    #[inline(always)]
    pub fn push<const N: usize>(&mut self, number: usize, pieces: [&[u8]; N]) -> Result<(), Error> {
        let buffer = &mut self.piles[number].buffer;
        self.longest = self.longest.max(len(&pieces));
        if len(&pieces) > buffer.capacity() - buffer.len() {
            return self.push_beyond(number, &pieces);
        }
        for piece in pieces {
            buffer.extend_from_slice(piece);
        }
        Ok(())
    }

    /// Lets a buffer grow as far as it may, and then empties it.
    #[cold]
    fn push_beyond(&mut self, number: usize, pieces: &[&[u8]]) -> Result<(), Error> {
        let buffer = &mut self.piles[number].buffer;
        let needed = buffer.len() + len(pieces);
        if needed > self.room {
            return self.overflow(number, pieces);
        }
        buffer.reserve_exact(needed.saturating_mul(4).min(self.room) - buffer.len());
        pieces.iter().for_each(|piece| buffer.extend_from_slice(piece));
        Ok(())
    }

    // Files are not kept open, since some systems allow only 256.
    fn overflow(&mut self, number: usize, pieces: &[&[u8]]) -> Result<(), Error> {
        let (path, pile) = (self.path(number), &mut self.piles[number]);
        let failed = Error::io("write", &path);
        let mut file = match std::mem::replace(&mut pile.has_file, true) {
            true => File::options().append(true).open(&path).map_err(&failed)?,
            false => File::create(&path).map_err(&failed)?,
        };
        file.write_all(&pile.buffer).map_err(&failed)?;
        pile.buffer.clear();
        if len(pieces) > pile.buffer.capacity() {
            return pieces.iter().try_for_each(|piece| file.write_all(piece)).map_err(&failed);
        }
        pieces.iter().for_each(|piece| pile.buffer.extend_from_slice(piece));
        Ok(())
    }

    /// Moves everything to the files, and gives up the buffers.
    pub fn free_memory(&mut self) -> Result<(), Error> {
        for number in 0..self.piles.len() {
            if !self.piles[number].buffer.is_empty() {
                self.overflow(number, &[])?;
            }
            self.piles[number].buffer = Vec::new();
        }
        Ok(())
    }

    /// Shows a pile in chunks. `visit` tells how many bytes it has used, and the next chunk starts with the others.
    pub fn read(
        &self,
        number: usize,
        mut visit: impl FnMut(&[u8]) -> Result<usize, Error>,
    ) -> Result<(), Error> {
        if self.piles[number].has_file {
            let path = self.path(number);
            let failed = Error::io("read", &path);
            let mut file = File::open(&path).map_err(&failed)?;
            let mut chunk = Vec::with_capacity(self.longest + CHUNK_BYTES as usize);
            while (&mut file).take(CHUNK_BYTES).read_to_end(&mut chunk).map_err(&failed)? > 0 {
                let used = visit(&chunk)?;
                chunk.drain(..used);
            }
        }
        visit(&self.piles[number].buffer).map(drop)
    }

    /// Empties a pile. Its buffer serves again.
    pub fn discard(&mut self, number: usize) -> Result<(), Error> {
        let path = self.path(number);
        self.piles[number].buffer.clear();
        match std::mem::take(&mut self.piles[number].has_file) {
            true => fs::remove_file(&path).map_err(Error::io("remove", &path)),
            false => Ok(()),
        }
    }

    pub fn discard_all(&mut self) -> Result<(), Error> {
        (0..self.piles.len()).try_for_each(|number| self.discard(number))
    }
}

#[test]
fn a_pile_gives_back_its_records_in_order_whatever_their_size() {
    let folder = tempfile::tempdir().unwrap();
    let mut piles = Piles::new(folder.path().join("pile"), 3, 300);
    let mut expected = [Vec::new(), Vec::new(), Vec::new()];
    for (step, len) in [0, 7, 60, 60, 99, 100, 101, 200_000, 3].into_iter().enumerate() {
        let (first, second) = ([step as u8], vec![len as u8; len]);
        piles.push(step % 2, [&first, &second]).unwrap();
        expected[step % 2].extend([&first[..], &second].concat());
        assert!(piles.piles.iter().all(|pile| pile.buffer.capacity() <= 100));
    }
    for _ in 0..2 {
        for (number, expected) in expected.iter().enumerate() {
            let mut read = Vec::new();
            piles.read(number, |chunk| read.write(chunk).map_err(Error::io("write", folder.path()))).unwrap();
            assert!(read == *expected, "{number}");
        }
        piles.free_memory().unwrap();
    }
    piles.discard_all().unwrap();
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}
