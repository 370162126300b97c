//! The bytes of a function's file or of a map file.

use crate::{Error, LoadError, MapFile, Mphf};
use memmap2::Mmap;
use recsplit_core::__writer::{Description, describe};
use std::{fs::File, io::Read, ops::Deref, path::Path, path::PathBuf};

#[derive(clap::Args)]
pub struct StoredFile {
    /// A function or a map file that `recsplit build` wrote
    #[arg(value_name = "FILE")]
    pub path: PathBuf,
    /// Open a large file at once, without reading all of it. Damage may then go unnoticed
    #[arg(long)]
    no_checksum: bool,
}

#[allow(clippy::large_enum_variant)] // There is only one.
pub enum Loaded<'a> {
    Function(Mphf<'a>, Description),
    Map(MapFile<'a>),
}

impl StoredFile {
    pub fn load<'a>(&self, bytes: &'a [u8]) -> Result<Loaded<'a>, Error> {
        load(bytes, !self.no_checksum).map_err(|error| {
            let message = match error {
                LoadError::NotAMapFile => {
                    "not a recsplit function or map file: the magic bytes are wrong".into()
                }
                error => error.to_string(),
            };
            Error::input(message).at(self.path.display())
        })
    }
}

fn load(bytes: &[u8], checks: bool) -> Result<Loaded<'_>, LoadError> {
    match if checks { Mphf::from_bytes(bytes) } else { Mphf::from_bytes_without_checksum(bytes) } {
        Err(LoadError::NotAFunction) if checks => MapFile::from_bytes(bytes).map(Loaded::Map),
        Err(LoadError::NotAFunction) => MapFile::from_bytes_without_checksum(bytes).map(Loaded::Map),
        function => Ok(Loaded::Function(function?, describe(bytes)?)),
    }
}

pub enum Stored {
    Mapped(Mmap),
    /// A pipe or a device.
    Read(Vec<u8>),
}

impl Stored {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let failed = Error::io("read", path);
        let mut file = File::open(path).map_err(&failed)?;
        if file.metadata().is_ok_and(|it| it.is_file() && it.len() > 0) {
            #[allow(unsafe_code)]
            // SAFETY: no one may write to the file meanwhile, as the manual says. `recsplit build` replaces it instead.
            if let Ok(map) = unsafe { Mmap::map(&file) } {
                return Ok(Self::Mapped(map));
            }
        }
        // In steps, as the start tells whether an endless stream is such a file, and how long.
        let (mut bytes, mut step) = (Vec::new(), 1 << 12);
        while (&mut file).take(step).read_to_end(&mut bytes).map_err(&failed)? as u64 == step
            && matches!(load(&bytes, false), Ok(_) | Err(LoadError::Truncated))
        {
            step *= 2;
        }
        Ok(Self::Read(bytes))
    }
}

impl Deref for Stored {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Mapped(map) => map,
            Self::Read(bytes) => bytes,
        }
    }
}
