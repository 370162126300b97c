//! The shader's source, and the records that it shares with this crate.
//!
//! A workgroup works on one node. It claims a *batch* of the node's seeds, tries one in each lane for some *turns*, and
//! claims the next, until a seed has worked. A node with a long search has many workgroups.
//!
//! ```text
//! seeds        | batch 0 | batch 1 | batch 2 | batch 3 | batch 4 | ...
//! workgroup A    fails               works
//! workgroup B              fails               wasted
//! ```
//!
//! Batches are claimed in order and always finished. So in whatever order the workgroups run, the lowest seed that is
//! found is the lowest of all, which is the processor's. If none is found, the count of batches says where to resume.
//!
//! Metal does not report a dispatch that it has aborted, and the outcomes may then be those of an earlier one. So each
//! workgroup ends by echoing its dispatch's number and counting itself.
//!
//! The text of the shader has no number of the format. They are put before it, from `recsplit-core`.

use bytemuck::{Pod, Zeroable};
use recsplit_engine::format::node::{POSITION_SHIFT, ROTATED_BIT, SCALE_SHIFT, SEED_FACTOR, SEED_SHIFT};
use recsplit_engine::format::shape::MAX_FANOUT;

/// The invocations of a workgroup. Some GPUs run this many in step, and so would leave lanes of a smaller one idle.
pub const LANES: u32 = 64;

/// Room for a count of workgroups.
pub const ECHO_SHIFT: u32 = 16;

/// Declares a record of `u32`s for both languages.
macro_rules! record {
    ($(#[$about:meta])* $name:ident { $($(#[$doc:meta])* $field:ident,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
        #[repr(C)]
        pub struct $name {
            $($(#[$doc])* pub $field: u32,)*
        }

        impl $name {
            const WGSL: &str = concat!("struct ", stringify!($name), " { ", $(stringify!($field), ": u32, ",)* "}\n");
        }
    };
}

record! {
    /// One node's search in one dispatch.
    Node {
        /// Where the keys' bases start among the words. A split's targets follow them.
        start,
        keys,
        /// With the offset of the node's level added.
        first_seed,
        /// Seeds from this many on do not count.
        trials,
        /// The most that one workgroup claims.
        batches,
        turns,
        is_leaf,
        /// A leaf's slots, or a split's scale.
        scale,
        /// A leaf's rotations, or a split's children.
        ways,
        /// The bits in which a split counts the keys of each child.
        counter_width,
        wanted_counters,
        /// The number of the dispatch, above [`ECHO_SHIFT`] zeros.
        echo,
    }
}

/// What the shader's `Outcome` holds after a dispatch.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Outcome {
    pub claimed: u32,
    found: u32,
    pub echo: u32,
}

impl Outcome {
    /// How far the lowest seed that worked lies after the first.
    pub fn trial(self) -> Option<u32> {
        (self.found != 0).then_some(!self.found)
    }
}

pub fn source() -> String {
    macro_rules! constants {
        ($($name:ident),*) => { [$(format!("const {} = {}u;\n", stringify!($name), $name)),*].concat() };
    }
    let constants =
        constants!(SEED_FACTOR, SEED_SHIFT, ROTATED_BIT, POSITION_SHIFT, SCALE_SHIFT, MAX_FANOUT, LANES);
    constants + Node::WGSL + include_str!("shader.wgsl")
}
