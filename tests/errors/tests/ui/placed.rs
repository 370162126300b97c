#![forbid(unsafe_code)]

recsplit::__placed!(".tables", static POINTER: fn() = main;);
recsplit::__placed!(".tables", fn code() {});

fn main() {}
