//! Prints what the tables of `build/placed.rs` say.

#[cfg(target_os = "linux")]
fn main() {
    // Formatting panics at a `str` that is not UTF-8, or passes it on.
    fn show(answer: impl std::fmt::Debug) {
        println!("{}", String::from_utf8(format!("{answer:?}").into_bytes()).unwrap());
    }
    include!(concat!(env!("OUT_DIR"), "/placed.rs"));
}

#[cfg(not(target_os = "linux"))]
fn main() {}
