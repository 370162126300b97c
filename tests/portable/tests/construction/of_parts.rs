//! Shared with `build.rs`.

use recsplit_build::{Algorithm, MphfBuilder};

/// For a row of `keys::OF_PARTS`.
pub fn builder(name: &str, bits_per_key: Option<f64>) -> MphfBuilder {
    let mut builder = MphfBuilder::new();
    match bits_per_key {
        Some(bits) => builder.algorithm(Algorithm::Consensus).bits_per_key(bits),
        None => {
            builder.algorithm(if name.starts_with("peel") { Algorithm::Peel } else { Algorithm::Displace })
        }
    };
    builder
}
