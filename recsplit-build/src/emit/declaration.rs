//! What the user said of the `static`, and what the parts of a generated file share.

use recsplit_engine::keys::IntType;

/// Generated code is not the user's to tidy. It allows none of rustc's lints, which may be forbidden:
/// the macro that it stands in keeps them off.
pub const ALLOW: &str = "#[allow(clippy::all, clippy::pedantic, clippy::nursery)]\n";

#[derive(Clone, Debug)]
pub struct Declaration {
    pub name: String,
    /// With a space after it, unless it is empty.
    pub visibility: String,
    pub crate_path: String,
    pub key_type: Option<String>,
    pub doc: Option<String>,
    /// These two are for C.
    pub includes: Vec<String>,
    pub zero_terminated_keys: bool,
}

impl Declaration {
    /// The defaults.
    pub const VISIBILITY: &str = "pub ";
    pub const CRATE_PATH: &str = "::recsplit";
}

/// A statement that fails to compile where `usize` or `isize` is too narrow for the numbers.
pub fn pointer_sized_check(int: IntType, least: i128, most: i128) -> String {
    let name = int.name;
    if !int.is_pointer_sized() {
        return String::new();
    }
    format!(
        "rt::assert!({name}::MIN as i128 <= {least} && {most} <= {name}::MAX as i128, \
         \"a number in this table does not fit `{name}` on this target\"); "
    )
}
