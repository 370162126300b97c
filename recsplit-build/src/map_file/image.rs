//! The file while it is written. Threads lay their shards out in any order, and then take turns to claim room for them.

use crate::Error;
use recsplit::__map_file::{Header, Record};
use recsplit_core::__writer::{CHECKSUM_LEN, checksum_of_pieces};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

pub struct Image<'a> {
    pub header: Header,
    file: Mutex<&'a File>,
    /// What messages call it.
    name: &'a Path,
    /// Where the records start.
    header_len: u64,
    /// The shard whose turn it is, and the bytes of those before it.
    turn: Mutex<(u32, u64)>,
    next_turn: Condvar,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn bytes(write: impl FnOnce(&mut dyn FnMut(u8))) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(&mut |byte| bytes.push(byte));
    bytes
}

impl<'a> Image<'a> {
    pub fn new(header: Header, file: &'a File, name: &'a Path) -> Result<Self, Error> {
        // An earlier attempt may have left bytes.
        file.set_len(0).map_err(Error::io("write", name))?;
        let header_len = bytes(|put| header.write(0, put)).len() as u64;
        Ok(Self {
            header,
            file: file.into(),
            name,
            header_len,
            turn: Mutex::default(),
            next_turn: Condvar::new(),
        })
    }

    /// Waits for the shards before this one, and gives its start. A shard that has failed must claim too, or later ones would wait for ever.
    pub fn claim(&self, shard: u32, len: u64) -> u64 {
        let waited = self.next_turn.wait_while(lock(&self.turn), |turn| turn.0 != shard);
        let mut turn = waited.unwrap_or_else(PoisonError::into_inner);
        let start = turn.1;
        *turn = (shard + 1, start + len);
        self.next_turn.notify_all();
        start
    }

    fn record_at(&self, shard: u32) -> u64 {
        self.header_len + u64::from(shard) * Record::LEN as u64
    }

    pub fn write_record(&self, shard: u32, record: &Record) -> Result<(), Error> {
        self.write_at(self.record_at(shard), &bytes(|put| record.write(put)))
    }

    /// `start` counts from the end of the records.
    pub fn write(&self, start: u64, bytes: &[u8]) -> Result<(), Error> {
        self.write_at(self.record_at(self.header.shards) + start, bytes)
    }

    fn write_at(&self, at: u64, bytes: &[u8]) -> Result<(), Error> {
        let mut file = lock(&self.file);
        file.seek(SeekFrom::Start(at))
            .and_then(|_| file.write_all(bytes))
            .map_err(Error::io("write", self.name))
    }

    /// Writes the header, and the checksum. That covers the length, which only now is known, so it reads the file again.
    pub fn seal(self) -> Result<(), Error> {
        let end = self.record_at(self.header.shards) + lock(&self.turn).1;
        self.write_at(0, &bytes(|put| self.header.write(end + CHECKSUM_LEN as u64, put)))?;
        let sum = checksum_of_pieces(|visit| -> io::Result<()> {
            let (mut file, mut piece) = (*lock(&self.file), Vec::with_capacity(1 << 16));
            file.rewind()?;
            while file.take(1 << 16).read_to_end(&mut piece)? > 0 {
                visit(&piece);
                piece.clear();
            }
            Ok(())
        });
        self.write_at(end, &sum.map_err(Error::io("read", self.name))?)
    }
}
