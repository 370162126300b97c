//! An index, as plain data.

use crate::displace::{Parts, Pilots, WideLeaf, WidePilots};
use crate::recsplit;
use crate::store::Column;
use crate::sweep::Sweep;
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
    WidePilots(WidePilots),
    Parts(Parts),
    Sweep(Sweep),
    /// With one bucket, the bytes end after its tree.
    Trees(Box<recsplit::Function>),
}

impl Index {
    /// The bytes of its arrays.
    pub fn size(&self) -> usize {
        self.function.size() + self.entries.as_ref().map_or(0, Column::size)
    }
}

impl Function {
    pub fn size(&self) -> usize {
        match self {
            Self::WideLeaf(leaf) => leaf.slots.len(),
            Self::Pilots(pilots) => pilots.pilots.len(),
            Self::WidePilots(pilots) => pilots.pilots.len(),
            Self::Parts(parts) => size_of_val(&parts.records[..]) + parts.pilots.len(),
            Self::Sweep(sweep) => sweep.size(),
            Self::Trees(trees) => trees.bytes.len() + size_of_val(trees.shape.levels()),
        }
    }
}
