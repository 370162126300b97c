use recsplit::{ApproxSet, Set, recsplit_approx_set, recsplit_set};

const READ: u8 = 1;

static A: Set<u8> = recsplit_set! { #![recsplit(layout = compact)] 2, READ };
static B: Set<u8> = recsplit_set! { #![recsplit(leaf_size = 4)] READ };
static C: Set<u8> = recsplit_set! { #![recsplit(link_section = ".tables")] READ };
static D: ApproxSet<u8> = recsplit_approx_set! { READ };

macro_rules! one {
    ($key:expr) => { recsplit_set! { $key } };
}
static E: Set<u8> = one!(READ | 2);

macro_rules! times {
    ([] $($keys:tt)*) => { recsplit_set! { $($keys)* } };
    ([$x:tt $($more:tt)*] $($keys:tt)*) => { times!([$($more)*] $($keys)* $($keys)* $($keys)* $($keys)*) };
}
static F: Set<u8> = times!([x x x x x x x] READ,);

fn main() {}
