//! The options that macros, `build.rs` and the command share.

use crate::Error;
use crate::keys::KeyList;
use crate::recsplit::Parameters;
use recsplit_core::__writer::section;

/// How a table finds a key. The table's type does not depend on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// The quickest lookup, for about 20 more bytes a string key. The default for up to 16,384 keys.
    Fast,
    /// An index of 2 to 3 bits a key. The default for more keys, and for approximate tables.
    Compact,
}

const MOST_KEYS_FOR_FAST: usize = 16_384;
const SHALLOW: Parameters = Parameters { leaf_size: 10, bucket_size: 5, ..Parameters::DEFAULT };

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

    /// The layout and the parameters for this many keys, where the options give none.
    fn defaults(&self, keys: usize) -> (Layout, Parameters) {
        match keys {
            _ if self.fingerprint_bits.is_some() || self.shapes_trees() => {
                (Layout::Compact, Parameters::DEFAULT)
            }
            ..=MOST_KEYS_FOR_FAST => (Layout::Fast, Parameters::DEFAULT),
            // Beside that many stored keys one more bit each is nothing, and most buckets are then one leaf.
            _ => (Layout::Compact, SHALLOW),
        }
    }

    pub(super) fn layout(&self, keys: usize) -> Layout {
        self.layout.unwrap_or(self.defaults(keys).0)
    }

    pub(super) fn parameters(&self, keys: usize) -> Parameters {
        let default = self.defaults(keys).1;
        Parameters {
            leaf_size: self.leaf_size.unwrap_or(default.leaf_size),
            bucket_size: self.bucket_size.unwrap_or(default.bucket_size),
            ..default
        }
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
