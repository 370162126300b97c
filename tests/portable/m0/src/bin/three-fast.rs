#![no_std]
#![no_main]

test_m0::program! {
    "" => test_m0::keywords!(fast, "one");
    "" => test_m0::keywords!(fast, "two");
    "" => test_m0::keywords!(fast, "six");
}
