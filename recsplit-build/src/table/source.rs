//! Where a [`Table`](crate::Table) gets its rows. These only tell which methods it has.

use super::entries::Entries;

pub(crate) use sealed::Sealed;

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

mod sealed {
    use crate::{Error, table::Rows};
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
