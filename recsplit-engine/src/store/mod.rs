//! The arrays that forms and packed values are made of.

mod column;
mod kernel;
mod pool;

pub use column::{Column, Numbers};
pub use pool::{Groups, Pool};
