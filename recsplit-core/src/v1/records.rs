//! Records of keys that are read as for a signature.

use crate::format::words::{self, PAIR_LEN, PAIR_RECORD, SHORT_RECORD};
use crate::index::Index;
use crate::store::Found;
use crate::v2::{Hash, Records};

impl Records {
    #[inline(always)]
    pub fn find_short(&self, hash: Hash, index: &impl Index, key: &[u8]) -> Found {
        self.find_record::<SHORT_RECORD>(hash, index, [words::ends(key), key.len() as u64])
    }

    #[inline(always)]
    pub fn find_pair(
        &self,
        hash: Hash,
        index: &impl Index,
        key: &[u8],
        long: impl FnOnce(&[u8]) -> Found,
    ) -> Found {
        if key.len() > PAIR_LEN {
            crate::format::hint::cold_path();
            return apart(long, key);
        }
        self.find_record::<PAIR_RECORD>(hash, index, words::pair::<false>(key))
    }
}

/// Keeps the registers that long keys need out of the common path.
#[inline(never)]
fn apart(find: impl FnOnce(&[u8]) -> Found, key: &[u8]) -> Found {
    find(key)
}
