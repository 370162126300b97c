//! The seed searches of the nodes.
//!
//! A split counts the keys that a seed sends to each child, and compares the counts with its targets. A leaf sets a bit
//! for each key's slot, and wants none set twice.
//!
//! A large leaf uses rotation fitting, after Bez, Kurpicz, Lehmann and Sanders. One bit of the hash puts each key in a
//! fixed or a turning half, and each half gets its own mask of slots. The seed works if some rotation of the second
//! mask fills the holes of the first.
//!
//! ```text
//! fixed        1 1 . 1 . . 1 .
//! turning      1 . 1 1 . 1 . .     collides
//! turned by 2  . . 1 . 1 1 . 1     fits
//! ```
//!
//! A rotation is one more trial for a few shifts, where a new seed would hash every key again. It is stored in the low
//! bits of the leaf's code, so the code counts trials as it would without rotations.
//!
//! Each search tries the seeds from `seeds.start` on, and gives the lowest that works. It may give one a little past
//! `seeds.end`, which the caller discards.

mod choice;
mod node;
pub mod scalar;
mod vector;

pub use choice::{leaf, split};
pub use node::{Leaf, Split};
