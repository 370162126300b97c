//! Where a [`Table`](crate::Table) gets its rows. These only tell which methods it has.

use crate::Error;
use crate::rows::{Entries, Rows};
use sealed::Sealed;

/// A source of rows. The trait is sealed.
pub trait Source: Sealed {}

/// Keys and values from [`Table::entry`](crate::Table::entry).
#[derive(Clone, Debug)]
pub struct Map(pub(super) Entries);

/// Keys from [`Table::entry`](crate::Table::entry).
#[derive(Clone, Debug)]
pub struct Set(pub(super) Entries);

/// A data file.
#[cfg(feature = "files")]
#[derive(Clone, Debug)]
pub struct File(pub(crate) crate::read::Request);

impl Source for Map {}

impl Sealed for Map {
    fn rows(&self, _: &str) -> Result<Rows<'_>, Error> {
        self.0.rows()
    }
}

impl Source for Set {}

impl Sealed for Set {
    fn rows(&self, _: &str) -> Result<Rows<'_>, Error> {
        self.0.rows()
    }
}

#[cfg(feature = "files")]
impl Sealed for File {
    fn rows(&self, name: &str) -> Result<Rows<'_>, Error> {
        crate::read::rows(&self.0, name)
    }

    fn path(&self) -> Option<&std::path::Path> {
        Some(&self.0.path)
    }
}

#[cfg(feature = "files")]
impl Source for File {}

mod sealed {
    use crate::{Error, rows::Rows};
    use std::path::Path;

    pub trait Sealed {
        /// Reads the rows of the table `name`.
        fn rows(&self, name: &str) -> Result<Rows<'_>, Error>;

        /// The file that the rows come from.
        fn path(&self) -> Option<&Path> {
            None
        }
    }
}
