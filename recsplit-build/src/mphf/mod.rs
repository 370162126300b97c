//! The builder of bare functions, for keys known only at run time.

mod attempts;
mod builder;
pub mod memory;
pub mod rescan;
mod settings;
mod sieving;
pub mod spill;
#[cfg(feature = "cli")]
pub mod steps;
mod task_bytes;

pub use attempts::Naming;
pub use builder::MphfBuilder;
#[cfg(feature = "cli")]
pub use settings::Settings;
