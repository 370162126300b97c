//! PHast and PtrHash, with their defaults, on one thread.

use super::contender::{Built, Contender};
use ph::GetSize;
use ptr_hash::{DefaultPtrHash, PtrHashParams, hash::FastIntHash};
use std::rc::Rc;

pub fn all() -> [Contender; 2] {
    let phast = |keys: &[u128]| {
        let function = ph::phast::Function::from_slice_st(keys);
        Built::new(function.size_bytes(), move |key| function.get(key))
    };
    let ptr_hash = |keys: &[u128]| {
        let function = DefaultPtrHash::<FastIntHash, u128>::new(keys, PtrHashParams::default());
        let (pilots, remap) = function.bits_per_element();
        let (bytes, function) = ((pilots + remap) * keys.len() as f64 / 8.0, Rc::new(function));
        let streamed = Rc::clone(&function);
        Built {
            batch_sum: Some(Box::new(move |keys| streamed.index_stream::<32, _>(keys).sum())),
            ..Built::new(bytes as usize, move |key| function.index(key))
        }
    };
    [
        Contender { name: "PHast".into(), is_ours: false, build: Box::new(phast) },
        Contender { name: "PtrHash".into(), is_ours: false, build: Box::new(ptr_hash) },
    ]
}
