//! Bit arrays, for the other kernels.

pub mod kernel;
