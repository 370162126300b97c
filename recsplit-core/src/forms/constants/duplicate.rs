//! The error for two constants of one value. A constant cannot format text, so this joins it by hand.

const MOST_BYTES_OF_A_NAME: usize = 200;
const ADVICE: &str = "`; remove one of them, or start the table with `#![recsplit(duplicates = keep_first)]`";

/// Stops the compilation. The keys are given as they were written.
#[track_caller]
pub const fn refuse(first: &str, again: &str) -> ! {
    let parts = ["duplicate key `", again, "`: it has the same value as `", first, ADVICE];
    let (mut buffer, mut len, mut part) = ([0; 5 * MOST_BYTES_OF_A_NAME], 0, 0);
    while part < parts.len() {
        let bytes = parts[part].as_bytes();
        let mut kept = if bytes.len() < MOST_BYTES_OF_A_NAME { bytes.len() } else { MOST_BYTES_OF_A_NAME };
        while core::str::from_utf8(bytes.split_at(kept).0).is_err() {
            kept -= 1;
        }
        let mut at = 0;
        while at < kept {
            buffer[len + at] = bytes[at];
            at += 1;
        }
        (len, part) = (len + kept, part + 1);
    }
    match core::str::from_utf8(buffer.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}

#[test]
#[should_panic(expected = "€`: it has the same value as `A`; remove one of them")]
fn a_long_name_is_cut_between_characters() {
    extern crate std;
    refuse("A", &"€".repeat(1000));
}
