//! RecSplit, as Esposito, Mueller Graf and Vigna describe it: the index of the `compact` layout.

mod batch;
mod directory;
mod forest;
mod tree;
mod usual;

pub use batch::{BATCH, indices};
pub use forest::{Forest, Single};
pub use tree::Tree;
pub use usual::{Usual, is_usual};
