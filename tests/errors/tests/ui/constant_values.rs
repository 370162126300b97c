use recsplit::{Set, recsplit_set};

const STATUS: u16 = 0x101;
const HOST: &str = "host";
const PAIR: (u8, u8) = (1, 2);

static CLOSE: Set<u16> = recsplit_set! { STATUS, STATUS + 1, 0x102 };
static APART: Set<u16> = recsplit_set! { 0x101, 9000, #[cfg(any())] 9000, STATUS };
static FOLDED: Set<&str> = recsplit_set! { #![recsplit(ignore_ascii_case)] HOST, "Host" };
static NUMBERS: Set<u16> = recsplit_set! { #![recsplit(ignore_ascii_case)] STATUS };
static NARROW: Set<u8> = recsplit_set! { STATUS };
static PAIRS: Set<(u8, u8)> = recsplit_set! { PAIR };

fn main() {}
