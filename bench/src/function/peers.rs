//! PHast and PtrHash, with their defaults, on one thread.

use super::contender::{Built, Contender};
use ph::GetSize;
use ptr_hash::{DefaultPtrHash, PtrHashParams, hash::FastIntHash};

pub fn all() -> [Contender; 2] {
    let phast = |keys: &[u128]| {
        let function = ph::phast::Function::from_slice_st(keys);
        Built::new(function.size_bytes(), move |key| function.get(key))
    };
    let ptr_hash = |keys: &[u128]| {
        let function = DefaultPtrHash::<FastIntHash, u128>::new(keys, PtrHashParams::default());
        let (pilots, remap) = function.bits_per_element();
        Built::new(((pilots + remap) * keys.len() as f64 / 8.0) as usize, move |key| function.index(key))
    };
    [
        Contender { name: "PHast".into(), build: Box::new(phast) },
        Contender { name: "PtrHash".into(), build: Box::new(ptr_hash) },
    ]
}
