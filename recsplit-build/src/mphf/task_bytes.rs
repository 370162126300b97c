//! A solved task as bytes. In little-endian 64-bit words: the numbers of buckets and of codes; each bucket's two sizes, as
//! the low and high half of a word; the codes. Then the bytes.

use recsplit_engine::format::words::first_word;
use recsplit_engine::tasks::Solved;

pub fn encode(solved: &Solved) -> Vec<u8> {
    let sizes = solved.sizes.iter().map(|&[slots, bits]| u64::from(slots) | u64::from(bits) << 32);
    let counts = [solved.sizes.len() as u64, solved.codes.len() as u64];
    let words = counts.into_iter().chain(sizes).chain(solved.codes.iter().copied());
    [words.map(u64::to_le_bytes).collect::<Vec<[u8; 8]>>().as_flattened(), &solved.bytes].concat()
}

pub fn decode(bytes: &[u8]) -> Solved {
    let mut words = bytes.chunks_exact(8).map(first_word);
    let [buckets, codes] = [(); 2].map(|()| words.next().unwrap_or(0) as usize);
    let sizes: Vec<[u32; 2]> =
        words.by_ref().take(buckets).map(|word| [word as u32, (word >> 32) as u32]).collect();
    let codes = Vec::from_iter(words.take(codes));
    let rest = bytes.get(8 * (2 + sizes.len() + codes.len())..).unwrap_or(&[]).to_vec();
    Solved { sizes: sizes.into(), codes: codes.into(), bytes: rest.into(), ..Solved::default() }
}
