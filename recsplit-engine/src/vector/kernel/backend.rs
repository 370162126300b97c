//! The instruction sets that can search.

/// The code that searches for seeds. All give the same bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Backend {
    /// One seed at a time: the reference.
    Scalar,
    /// Arrays that the compiler vectorises, for NEON and all others.
    Portable,
    /// 256-bit x86 vectors.
    Avx2,
    /// 512-bit x86 vectors, from Rust 1.89 on.
    Avx512,
}

impl Backend {
    /// Every back end, from the slowest.
    pub const ALL: [Self; 4] = [Self::Scalar, Self::Portable, Self::Avx2, Self::Avx512];

    /// Whether this processor can run it.
    #[cfg(not(recsplit_kernel = "export"))]
    pub fn is_available(self) -> bool {
        match self {
            Self::Scalar | Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(all(target_arch = "x86_64", has_avx512))]
            Self::Avx512 => is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512bw"),
            #[cfg(not(all(target_arch = "x86_64", has_avx512)))]
            _ => false,
        }
    }

    /// The one that is wanted if the processor can run it, or else the quickest that it can.
    #[cfg(not(recsplit_kernel = "export"))]
    pub(crate) fn choose(wanted: Option<Self>) -> Available {
        Available(Self::ALL.into_iter().chain(wanted).rfind(|it| it.is_available()).unwrap_or(Self::Portable))
    }
}

/// A back end that this processor can run. The kernel has no `std` to ask.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub struct Available(Backend);

impl Available {
    pub fn get(self) -> Backend {
        self.0
    }
}
