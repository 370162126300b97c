//! The checks of what is cut into parts: strings by their length, and functions by their signatures or into shards.

/// A digest of the indices of a function of `0..len`.
#[cfg(not(target_os = "none"))]
pub fn integers(bytes: &[u8], len: u32) -> u32 {
    let function = recsplit::Mphf::from_bytes(bytes).unwrap();
    let mut digest = 0u32;
    let indices = (0..len).map(|key| function.index(&key));
    let noted = indices.inspect(|&index| digest = digest.wrapping_mul(31).wrapping_add(index as u32));
    crate::checks::bijection::<{ crate::keys::IN_SWEPT_PARTS as usize / 8 }>(noted, len);
    assert!(function.indices(&[1u8, 2, 3]).eq([1, 2, 3].iter().map(|key| function.index(key))));
    digest
}

macro_rules! parts {
    ($folder:expr) => {
        // A golden file keeps its name. This one has the tables of strings and of dense integers.
        include!(concat!($folder, "since_2.rs"));

        pub const OF_PARTS: [&[u8]; 9] = [
            include_bytes!(concat!($folder, "consensus.rsp")),
            include_bytes!(concat!($folder, "consensus_tight.rsp")),
            include_bytes!(concat!($folder, "consensus_few.rsp")),
            include_bytes!(concat!($folder, "displace.rsp")),
            include_bytes!(concat!($folder, "displace_none.rsp")),
            include_bytes!(concat!($folder, "peel.rsp")),
            include_bytes!(concat!($folder, "peel_one.rsp")),
            include_bytes!(concat!($folder, "consensus_none.rsp")),
            include_bytes!(concat!($folder, "peel_none.rsp")),
        ];

        pub const SHARDED: [&[u8]; 4] = [
            include_bytes!(concat!($folder, "recsplit_shards.rsp")),
            include_bytes!(concat!($folder, "consensus_shards.rsp")),
            include_bytes!(concat!($folder, "displace_shards.rsp")),
            include_bytes!(concat!($folder, "peel_shards.rsp")),
        ];

        /// Gives a digest of the indices of the bare functions.
        pub fn check_parts() -> u32 {
            assert!(keys::KEYWORDS.map(|key| DIRECT.contains(key)) == [true, true, true, false]);
            assert!(
                (0..1200).all(|key| DENSE.contains(&key) == ((1000..1100).contains(&key) && key % 7 != 0))
            );
            for number in 0..8 * keys::MANY {
                let (buffer, long) = (&mut [0; 20], &mut [0; 80]);
                let text = keys::text(number, buffer);
                let long = &mut long[..4 * text.len()];
                long.chunks_mut(text.len()).for_each(|copy| copy.copy_from_slice(text.as_bytes()));
                let found =
                    [BY_LENGTH.contains(text), BY_LENGTH.contains(core::str::from_utf8(long).unwrap())];
                long.make_ascii_uppercase();
                let folded = FOLDED.contains(core::str::from_utf8(&long[..text.len()]).unwrap());
                assert!([found[0], found[1], folded] == [number < keys::MANY; 3]);
                assert!(GROUPED.get_key(text) == (number < 7 * keys::MANY).then_some(text));
            }
            let of_parts = OF_PARTS.iter().zip(keys::OF_PARTS.map(|(.., len)| len));
            let functions = of_parts.chain(SHARDED.iter().zip([keys::IN_SHARDS; 4]));
            functions.fold(0, |digest, (bytes, len)| digest ^ checks::function(bytes, len, 1))
        }

        /// Likewise, for what is too large for a microcontroller.
        #[cfg(not(target_os = "none"))]
        pub fn check_large_parts() -> u32 {
            mod table {
                include!(concat!($folder, "parts.rs"));
            }
            assert!(
                keys::HOSTILE.iter().all(|key| table::SHARED.contains(key)) && !table::SHARED.contains(&7)
            );
            let len = keys::IN_PARTS * 3 / 5;
            for (set, accepted) in [(&table::PARTS, 4800..5200), (&table::FILTERED, 15..70)] {
                let indices = (0..len).map(|key| set.get_index(&key).unwrap());
                checks::bijection::<{ keys::IN_PARTS as usize / 8 }>(indices, len);
                assert!(accepted.contains(&(len..len + 10_000).filter(|key| set.contains(key)).count()));
            }
            let functions: [&[u8]; 3] = [
                include_bytes!(concat!($folder, "consensus_parts.rsp")),
                include_bytes!(concat!($folder, "displace_parts.rsp")),
                include_bytes!(concat!($folder, "peel_parts.rsp")),
            ];
            functions.iter().fold(0, |digest, bytes| digest ^ crate::parts::integers(bytes, keys::IN_PARTS))
        }
    };
}
