//! The checks of what format 2 gained with shallow trees: their hash, long keys by their ends, and `Keys::by_length`.

macro_rules! shallow {
    ($folder:expr) => {
        mod shallow {
            include!(concat!($folder, "shallow.rs"));
        }

        pub fn check_shallow() {
            use crate::keys::{MANY, text};
            use shallow::{BY_ENDS, BY_LENGTH, FOREST, NUMBERS, ONE_TREE};

            for number in 0..2 * MANY {
                let (buffer, long) = (&mut [0; 20], &mut [0; 40]);
                let half = text(number, buffer);
                let long = &mut long[..2 * half.len()];
                long.chunks_mut(half.len()).for_each(|copy| copy.copy_from_slice(half.as_bytes()));
                let key = core::str::from_utf8(long).unwrap();
                assert!([FOREST.contains(key), BY_LENGTH.contains(key)] == [number < MANY; 2]);
                #[cfg(not(target_os = "none"))]
                assert!(BY_LENGTH.contains_const(key) == (number < MANY));
                assert!(NUMBERS.contains(&(i64::from(number) << 31)) == (number < MANY));
                long.make_ascii_uppercase();
                assert!(
                    [ONE_TREE.contains_bytes(long), BY_ENDS.contains_bytes(long)]
                        == [number < 100, number < 60]
                );
            }
        }
    };
}
