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
    /// A quick lookup in few bytes: one multiplication, a plain array, hash and displace, or for a large approximate table a sweep.
    /// The default for exact tables.
    /// A range table gets a trie, or a list with a shortcut to each few ranges.
    Fast,
    /// The smallest index: RecSplit, in about 2 bits a key. The default for approximate tables. A range table gets an
    /// Elias-Fano list.
    Compact,
    /// As `Fast`, but a table of up to 65,536 strings may spend 10 to 40 bytes a key on a quicker lookup, or nearly twice
    /// that if it ignores case. It is meant for 64-bit processors.
    Fastest,
}

impl Layout {
    /// Whether it puts time before size.
    pub(crate) fn is_quick(self) -> bool {
        match self {
            Self::Fast | Self::Fastest => true,
            Self::Compact => false,
        }
    }
}

/// Beyond this, the tighter load saves over 500 bytes: `16,384 * (2.96 - 2.67) / 8`. Lookups take the same time.
const MOST_KEYS_FOR_EASY_LOAD: usize = 1 << 14;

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
    /// The table is for a file with its own lookup.
    pub standalone: bool,
    /// Rows get wide pilots even for few keys. A lookup is a tenth slower than with a leaf, whose slots take up to 4 KiB.
    pub shuns_a_leaf: bool,
}

impl Options {
    fn shapes_trees(&self) -> bool {
        self.leaf_size.is_some() || self.bucket_size.is_some()
    }

    /// The layout that was asked for, or else the default.
    pub fn layout(&self) -> Layout {
        let is_compact = self.fingerprint_bits.is_some() || self.shapes_trees();
        self.layout.unwrap_or(if is_compact { Layout::Compact } else { Layout::Fast })
    }

    pub(super) fn method(&self, keys: usize) -> Method {
        let defaults = Parameters::DEFAULT;
        match self.layout() {
            // A standalone file's lookup has no shortcut for shallow trees.
            Layout::Compact if !self.shapes_trees() && !self.standalone => {
                Method::RecSplit(Parameters::for_a_table(keys))
            }
            Layout::Compact => Method::RecSplit(Parameters {
                leaf_size: self.leaf_size.unwrap_or(defaults.leaf_size),
                bucket_size: self.bucket_size.unwrap_or(defaults.bucket_size),
                ..defaults
            }),
            Layout::Fast | Layout::Fastest if keys <= MOST_KEYS_FOR_EASY_LOAD => Method::Displace(Load::EASY),
            Layout::Fast | Layout::Fastest => Method::Displace(Load::TIGHT),
        }
    }

    /// Checks that a range table can have these options.
    pub fn check_for_ranges(&self) -> Result<(), Error> {
        let refused = [
            (self.ignore_ascii_case, "ignore_ascii_case"),
            (self.ordered, "ordered"),
            (self.fingerprint_bits.is_some(), "fingerprint_bits"),
            (self.leaf_size.is_some(), "leaf_size"),
            (self.bucket_size.is_some(), "bucket_size"),
        ];
        match refused.iter().find(|(is_given, _)| *is_given) {
            Some((_, name)) => Err(Error::option(format!("a range table does not take the option {name}"))),
            None => self.check(&KeyList::default()),
        }
    }

    /// Checks that the options are in range and go with each other and with the keys.
    pub fn check(&self, keys: &KeyList) -> Result<(), Error> {
        Parameters::check_sizes(self.leaf_size, self.bucket_size)?;
        let problem = if self.layout.is_some_and(Layout::is_quick) && self.shapes_trees() {
            "leaf_size and bucket_size shape the compact layout: remove them, or choose that layout".into()
        } else if let Err(error) = Self::check_fingerprint_bits(self.fingerprint_bits) {
            return Err(error);
        } else if self.ignore_ascii_case && !keys.kind().is_string() {
            "ignore_ascii_case needs keys that are strings or byte strings".into()
        } else if let Some(name) = self.link_section.as_deref().filter(|name| !section::is_name(name)) {
            format!("link_section must be printable ASCII without spaces, such as \".tables\", not {name:?}")
        } else if let Some(name) = self.link_section.as_deref().filter(|name| section::is_special(name)) {
            format!(
                "the loader runs, changes, clears or skips the section {name:?}; choose one of your own, such as \".tables\""
            )
        } else {
            return Ok(());
        };
        Err(Error::option(problem))
    }

    /// Map files have the same limit.
    pub fn check_fingerprint_bits(bits: Option<u32>) -> Result<(), Error> {
        match bits {
            Some(bits @ 33..) => {
                Err(Error::option(format!("fingerprint_bits must be from 0 to 32, not {bits}")))
            }
            _ => Ok(()),
        }
    }
}
