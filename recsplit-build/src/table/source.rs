//! Where a [`Table`](crate::Table) gets its rows. These only tell which methods it has.

#[cfg(feature = "files")]
use crate::flags::Flags;
use crate::rows::{Entries, Field, Rows, Values, misnamed, struct_shape};
use crate::{Error, audience::Audience};
use sealed::Sealed;

/// A source of rows. The trait is sealed.
pub trait Source: Sealed {}

/// Keys and values from [`Table::entry`](crate::Table::entry).
#[derive(Clone, Debug)]
pub struct Map(pub(super) Entries);

/// Keys from [`Table::entry`](crate::Table::entry).
#[derive(Clone, Debug)]
pub struct Set(pub(super) Entries);

/// Keys and values of type `V`, for [`Table::packed`](crate::Table::packed).
#[derive(Clone, Debug)]
pub struct Packed<V> {
    pub(super) entries: Entries,
    pub(super) field_names: Option<Vec<String>>,
    pub(super) struct_name: Option<String>,
    pub(super) value: std::marker::PhantomData<fn() -> V>,
}

/// A data file.
#[cfg(feature = "files")]
#[derive(Clone, Debug)]
pub struct File(pub(crate) crate::read::Request);

impl Source for Map {}

impl Sealed for Map {
    fn rows(&self, _: &str, as_ranges: bool, _: &Audience) -> Result<Rows<'_>, Error> {
        self.0.rows(as_ranges)
    }
}

impl<V> Source for Packed<V> {}

impl<V> Sealed for Packed<V> {
    fn rows(&self, table: &str, as_ranges: bool, _: &Audience) -> Result<Rows<'_>, Error> {
        let mut rows = self.entries.rows(as_ranges)?;
        match (&self.field_names, &self.struct_name) {
            (None, None) => {}
            (None, Some(_)) => {
                return Err(Error::option("a struct needs the names of its fields; call `fields`"));
            }
            (Some(names), name) => {
                if let Values::Packed(packed) = rows.values.to_mut() {
                    name_fields(&mut packed.fields, names)?;
                    packed.shape = struct_shape(name.as_deref(), table)?;
                }
            }
        }
        Ok(rows)
    }
}

fn name_fields(fields: &mut [Field], names: &[String]) -> Result<(), Error> {
    if names.len() != fields.len() {
        return Err(Error::option(format!(
            "the values have {} fields, but {} are named",
            fields.len(),
            names.len()
        )));
    }
    fields.iter_mut().zip(names).for_each(|(field, name)| field.name.clone_from(name));
    misnamed(fields).map_or(Ok(()), |at| {
        Err(Error::option(format!("the field name {:?} is taken or is no ASCII identifier", names[at])))
    })
}

impl Source for Set {}

impl Sealed for Set {
    fn rows(&self, _: &str, as_ranges: bool, _: &Audience) -> Result<Rows<'_>, Error> {
        self.0.rows(as_ranges)
    }
}

#[cfg(feature = "files")]
impl Sealed for File {
    fn rows(&self, name: &str, as_ranges: bool, audience: &Audience) -> Result<Rows<'_>, Error> {
        crate::read::rows(&crate::read::Request { range_table: as_ranges, ..self.0.clone() }, name, audience)
    }

    fn path(&self) -> Option<&std::path::Path> {
        Some(&self.0.path)
    }

    fn add_flags(&self, flags: &mut Flags) {
        crate::read::flags::add(&self.0, flags);
    }
}

#[cfg(feature = "files")]
impl Source for File {}

mod sealed {
    use crate::{Error, audience::Audience, flags::Flags, rows::Rows};
    use std::path::Path;

    pub trait Sealed {
        /// Reads the rows of the table `name`, which is to be a range table if `as_ranges`.
        fn rows(&self, name: &str, as_ranges: bool, audience: &Audience) -> Result<Rows<'_>, Error>;

        /// The file that the rows come from.
        fn path(&self) -> Option<&Path> {
            None
        }

        /// Adds the flags that say how the file is read.
        fn add_flags(&self, _flags: &mut Flags) {}
    }
}
