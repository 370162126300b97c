//! An index, as plain data.

use crate::displace::{Parts, Pilots, WideLeaf};
use crate::recsplit;
use crate::store::Column;
use recsplit_core::__writer::Hash;

#[derive(Debug)]
pub struct Index {
    pub hash: Hash,
    pub function: Function,
    /// The entry of each slot, if the table keeps its order and the function cannot.
    pub entries: Option<Column>,
}

#[derive(Debug)]
pub enum Function {
    WideLeaf(WideLeaf),
    Pilots(Pilots),
    Parts(Parts),
    /// With one bucket, the bytes end after its tree.
    Trees(Box<recsplit::Function>),
}

impl Index {
    /// The bytes of its arrays.
    pub fn size(&self) -> usize {
        let function = match &self.function {
            Function::WideLeaf(leaf) => leaf.slots.len(),
            Function::Pilots(pilots) => pilots.pilots.len(),
            Function::Parts(parts) => size_of_val(&parts.records[..]) + parts.pilots.len(),
            Function::Trees(trees) => trees.bytes.len() + size_of_val(trees.shape.levels()),
        };
        function + self.entries.as_ref().map_or(0, Column::size)
    }
}
