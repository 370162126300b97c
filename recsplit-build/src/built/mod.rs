//! A whole table as plain data, between its rows and its source: the keys in their form, and the values in their order.
//!
//! Nothing here writes text, and an emitter does no searching or packing.

mod lists;
mod packed;
mod ranges;
mod table;
mod texts;

pub use lists::{Items, ListCells};
pub use packed::{Cells, PackedField, PackedValues};
pub use table::{Built, BuiltKeys, BuiltValues};
pub use texts::TextCells;
