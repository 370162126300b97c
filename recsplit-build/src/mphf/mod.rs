//! The builder of bare functions, for keys known only at run time.

mod attempts;
mod builder;
pub mod memory;
mod settings;
pub mod spill;

pub use attempts::Naming;
pub use builder::MphfBuilder;
