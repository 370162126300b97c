//! The file of keys. Each is the step from the last place and a tag, both in LEB128, then its bytes.
//! The tag is 0 for an integer of 16 bytes, or else a string's length plus one.

use crate::Error;
use recsplit_engine::format::words::Raw;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

const NAME: &str = "keys";
const BUFFER: usize = 1 << 18;

pub struct KeyLog {
    path: PathBuf,
    file: BufWriter<File>,
    place: u64,
}

impl KeyLog {
    pub fn create(directory: &Path) -> Result<Self, Error> {
        let path = directory.join(NAME);
        let file = File::create(&path).map_err(Error::io("create", &path))?;
        Ok(Self { path, file: BufWriter::with_capacity(BUFFER, file), place: 0 })
    }

    pub fn push(&mut self, key: Raw<'_>, place: u64) -> Result<(), Error> {
        let step = place - std::mem::replace(&mut self.place, place);
        let word;
        let (tag, bytes) = match key {
            Raw::Bytes(bytes) => (bytes.len() as u64 + 1, bytes),
            Raw::Word(value) => {
                word = value.to_le_bytes();
                (0, &word[..])
            }
        };
        self.write(step, tag, bytes).map_err(Error::io("write", &self.path))
    }

    #[inline(always)]
    fn write(&mut self, step: u64, tag: u64, bytes: &[u8]) -> io::Result<()> {
        // Nearly always each is one byte.
        if step | tag < 0x80 {
            self.file.write_all(&[step as u8, tag as u8])?;
        } else {
            write_number(&mut self.file, step)?;
            write_number(&mut self.file, tag)?;
        }
        self.file.write_all(bytes)
    }

    pub fn finish(mut self) -> Result<(), Error> {
        self.file.flush().map_err(Error::io("write", &self.path))
    }
}

type Visit<'a> = &'a mut dyn FnMut(Raw<'_>, u64) -> Result<(), Error>;

/// Shows each key and its place.
pub fn replay(directory: &Path, visit: Visit<'_>) -> Result<(), Error> {
    let path = directory.join(NAME);
    let failed = Error::io("read", &path);
    let mut file = BufReader::with_capacity(BUFFER, File::open(&path).map_err(&failed)?);
    let (mut place, mut word, mut bytes) = (0, [0; 16], Vec::new());
    while !file.fill_buf().map_err(&failed)?.is_empty() {
        place += read_number(&mut file).map_err(&failed)?;
        let key = match read_number(&mut file).map_err(&failed)?.checked_sub(1) {
            None => file.read_exact(&mut word).map(|()| Raw::Word(u128::from_le_bytes(word))),
            Some(len) => {
                bytes.resize(len as usize, 0);
                file.read_exact(&mut bytes).map(|()| Raw::Bytes(&bytes))
            }
        };
        visit(key.map_err(&failed)?, place)?;
    }
    Ok(())
}

fn write_number(file: &mut BufWriter<File>, mut number: u64) -> io::Result<()> {
    while number >= 0x80 {
        file.write_all(&[number as u8 | 0x80])?;
        number >>= 7;
    }
    file.write_all(&[number as u8])
}

fn read_number(file: &mut BufReader<File>) -> io::Result<u64> {
    let (mut number, mut byte) = (0, [0]);
    for shift in (0..64).step_by(7) {
        file.read_exact(&mut byte)?;
        number |= u64::from(byte[0] & 0x7f) << shift;
        if byte[0] < 0x80 {
            break;
        }
    }
    Ok(number)
}
