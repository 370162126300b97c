#![no_std]
#![no_main]

test_m0::program! {
    "" => test_m0::keywords!(compact, "one");
    "" => test_m0::keywords!(compact, "two");
    "" => test_m0::keywords!(compact, "six");
}
