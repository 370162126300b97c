//! The bytes of a function's file.

use crate::{Error, LoadError, Mphf};
use memmap2::Mmap;
use recsplit_core::__writer::{Description, describe};
use std::{fs::File, io::Read, ops::Deref, path::Path, path::PathBuf};

#[derive(clap::Args)]
pub struct FunctionFile {
    /// A function that `recsplit build` wrote
    #[arg(value_name = "FUNCTION")]
    pub path: PathBuf,
    /// Open a large function at once, without reading all of it. Damage may then go unnoticed
    #[arg(long)]
    no_checksum: bool,
}

impl FunctionFile {
    /// Checks the function, and gives its bytes and its header.
    pub fn open(&self) -> Result<(Stored, Description), Error> {
        let bytes = Stored::open(&self.path)?;
        if !self.no_checksum {
            Mphf::from_bytes(&bytes).map_err(refusal(&self.path))?;
        }
        let description = describe(&bytes).map_err(refusal(&self.path))?;
        Ok((bytes, description))
    }
}

pub enum Stored {
    Mapped(Mmap),
    /// A pipe or a device.
    Read(Vec<u8>),
}

impl Stored {
    fn open(path: &Path) -> Result<Self, Error> {
        let failed = Error::io("read", path);
        let mut file = File::open(path).map_err(&failed)?;
        if file.metadata().is_ok_and(|it| it.is_file() && it.len() > 0) {
            #[allow(unsafe_code)]
            // SAFETY: no one may write to the file meanwhile, as the manual says. `recsplit build` replaces it instead.
            if let Ok(map) = unsafe { Mmap::map(&file) } {
                return Ok(Self::Mapped(map));
            }
        }
        // In steps, as the start tells whether an endless stream is a function, and how long.
        let (mut bytes, mut step) = (Vec::new(), 1 << 12);
        while (&mut file).take(step).read_to_end(&mut bytes).map_err(&failed)? as u64 == step
            && matches!(Mphf::from_bytes_without_checksum(&bytes), Ok(_) | Err(LoadError::Truncated))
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

/// For `map_err`.
pub fn refusal(path: &Path) -> impl Fn(LoadError) -> Error {
    move |error| Error::input(error.to_string()).at(path.display())
}
