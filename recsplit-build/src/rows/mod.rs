//! A table's rows as plain data: what readers and build scripts give, and generated files are made of.

mod collecting;
mod entries;
mod fields;
pub mod names;
mod packed;
mod table;

pub use entries::Entries;
pub use fields::{misnamed, struct_shape};
pub use packed::{Field, Packed, Scalar, Shape};
pub use table::{Origin, Ranges, Rows, Values};
