//! The options that macros, `build.rs` and the command share.

use crate::Error;
use crate::displace::Load;
use crate::index::Method;
use crate::keys::KeyList;
use crate::recsplit::Parameters;
use recsplit_core::__writer::section;

/// How a table finds a key. The table's type does not depend on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// The quickest lookup. The default for up to 16,384 keys.
    Fast,
    /// The fewest bytes, with an index of 2 to 3 bits a key. The default for more keys, and for approximate tables.
    Compact,
}

const MOST_KEYS_FOR_FAST: usize = 16_384;

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub layout: Option<Layout>,
    pub leaf_size: Option<usize>,
    pub bucket_size: Option<usize>,
    pub ignore_ascii_case: bool,
    pub ordered: bool,
    /// Store these in place of the keys.
    pub fingerprint_bits: Option<u32>,
    pub link_section: Option<String>,
    pub allow_slow: bool,
}

impl Options {
    fn shapes_trees(&self) -> bool {
        self.leaf_size.is_some() || self.bucket_size.is_some()
    }

    pub(super) fn method(&self, keys: usize) -> Method {
        let (is_plain, is_many) =
            (self.fingerprint_bits.is_none() && !self.shapes_trees(), keys > MOST_KEYS_FOR_FAST);
        let mut parameters = Parameters::DEFAULT;
        match self.layout {
            Some(Layout::Fast) => return Method::Displace(Load::EASY),
            None if is_plain && !is_many => return Method::Displace(Load::EASY),
            // Beside that many stored keys one more bit each is nothing, and a lookup is several times quicker.
            _ if is_plain && is_many => return Method::Displace(Load::TIGHT),
            _ => {}
        }
        parameters.leaf_size = self.leaf_size.unwrap_or(parameters.leaf_size);
        parameters.bucket_size = self.bucket_size.unwrap_or(parameters.bucket_size);
        Method::RecSplit(parameters)
    }

    /// Checks that the options are in range and go with each other and with the keys.
    pub fn check(&self, keys: &KeyList) -> Result<(), Error> {
        Parameters::check_sizes(self.leaf_size, self.bucket_size)?;
        let problem = if self.layout == Some(Layout::Fast) && self.shapes_trees() {
            "leaf_size and bucket_size shape the compact layout: remove them, or choose that layout".into()
        } else if let Some(bits @ 33..) = self.fingerprint_bits {
            format!("fingerprint_bits must be from 0 to 32, not {bits}")
        } else if self.ignore_ascii_case && !keys.kind().is_string() {
            "ignore_ascii_case needs keys that are strings or byte strings".into()
        } else if let Some(name) = self.link_section.as_deref().filter(|name| !section::is_name(name)) {
            format!("link_section must be printable ASCII without spaces, such as \".tables\", not {name:?}")
        } else if let Some(name) = self.link_section.as_deref().filter(|name| section::is_special(name)) {
            format!(
                "the loader runs, changes or clears the section {name:?}; choose one of your own, such as \".tables\""
            )
        } else {
            return Ok(());
        };
        Err(Error::option(problem))
    }
}
