//! Writing Rust source. It names the run time as `rt`, an alias of `recsplit::__v1`.
#![allow(missing_docs)]

mod blobs;
mod file;
mod key_array;
mod keys;
pub mod names;
#[cfg(feature = "files")]
mod packed;

pub use blobs::Blobs;
pub use file::{Declaration, file};
pub use keys::KeysCode;

/// A statement that fails to compile where `usize` or `isize` is too narrow for the numbers.
fn pointer_sized_check(int: crate::index::IntType, least: i128, most: i128) -> String {
    let name = int.name;
    if !name.ends_with("size") {
        return String::new();
    }
    format!(
        "::core::assert!({name}::MIN as i128 <= {least} && {most} <= {name}::MAX as i128, \
         \"a number in this table does not fit `{name}` on this target\"); "
    )
}
