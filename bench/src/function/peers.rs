//! PHast, PHastR, PtrHash and BBHash, with their defaults, on one thread.

use super::contender::{Built, Contender};
use dsi_progress_logger::no_logs;
use mem_dbg::{MemSize, SizeFlags};
use ph::GetSize;
use ptr_hash::{DefaultPtrHash, PtrHashParams, hash::FastIntHash};
use std::{borrow::Borrow, rc::Rc};
use sux::{func::PHastR, traits::TryIntoUnaligned, utils::ToSig};

pub fn all() -> [Contender; 4] {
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
    let bbhash = |keys: &[u128]| {
        // It has no default. The RecSplit paper measures it at 1, and this crate needs over 1.01.
        let function = boomphf::Mphf::new(1.02, keys);
        let bytes = bincode::serialized_size(&function).unwrap() as usize;
        Built::new(bytes, move |key| function.hash(key) as usize)
    };
    [
        Contender::peer("PHast", phast),
        phastr::<u128, _>(),
        Contender::peer("PtrHash", ptr_hash),
        Contender::peer("BBHash", bbhash),
    ]
}

/// From a slice, and with unaligned reads, which are its quickest ways.
pub fn phastr<Hashed, K>() -> Contender<K>
where
    Hashed: ToSig<[u64; 1]> + Send + Sync + ?Sized + 'static,
    K: Borrow<Hashed> + Sync + 'static,
{
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    Contender::peer("PHastR", move |keys: &[K]| {
        let function = pool.install(|| <PHastR<Hashed>>::try_par_new(keys, no_logs![]).unwrap());
        let bytes = function.mem_size(SizeFlags::default());
        let function = function.try_into_unaligned().unwrap();
        Built::new(bytes, move |key: &K| function.get(key.borrow()))
    })
}
