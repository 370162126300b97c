//! RecSplit, as Esposito, Mueller Graf and Vigna describe it: the index of the `compact` layout.

mod directory;
mod forest;
mod tree;
mod usual;

pub use forest::{BATCH, Forest, Single, indices};
pub use tree::Tree;
pub use usual::{Usual, is_usual};
