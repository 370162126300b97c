//! The checks of the functions of `Algorithm::Sweep`.

macro_rules! sweeps {
    ($folder:expr) => {
        /// Those of `keys::SWEPT`, and one in shards.
        pub const SWEPT: [&[u8]; 4] = [
            include_bytes!(concat!($folder, "sweep_0.rsp")),
            include_bytes!(concat!($folder, "sweep_21.rsp")),
            include_bytes!(concat!($folder, "sweep_3000.rsp")),
            include_bytes!(concat!($folder, "sweep_shards.rsp")),
        ];

        /// Gives a digest of the indices.
        pub fn check_sweeps() -> u32 {
            let functions = SWEPT.iter().zip(keys::SWEPT.into_iter().chain([keys::IN_SHARDS]));
            functions.fold(0, |digest, (bytes, len)| digest ^ checks::function(bytes, len, 1))
        }

        /// Likewise, for what is too large for a microcontroller.
        #[cfg(not(target_os = "none"))]
        pub fn check_large_sweep() -> u32 {
            crate::parts::integers(LARGE_SWEEP, keys::IN_SWEPT_PARTS)
        }

        #[cfg(not(target_os = "none"))]
        pub const LARGE_SWEEP: &[u8] = include_bytes!(concat!($folder, "sweep_parts.rsp"));
    };
}
