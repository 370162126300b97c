//! `recsplit_match!`.

use recsplit::recsplit_match;
use std::task::{Context, Poll, Waker};

/// Runs the same arms through the macro and through `match`, and compares the two.
macro_rules! same_as_match {
    ($queries:expr, { $($arms:tt)* }) => {
        for query in $queries {
            assert_eq!(recsplit_match!(match query { $($arms)* }), match query { $($arms)* }, "{query:?}");
        }
    };
}

#[test]
fn guards_fall_through() {
    for writable in [false, true] {
        same_as_match!(["get", "head", "put", "post", "", "other", "PUT"], {
            "get" | "head" if !writable => 1,
            "put" if writable => 2,
            word if word.len() == 4 => 3,
            | "put" | "get" => 4,
            word @ ("" | "x") => 5 + word.len(),
            _ if writable => 6,
            other => 100 + other.len(),
        });
    }
}

#[test]
fn bytes_and_integers_mix_with_other_patterns() {
    const SEVEN: i32 = 7;
    same_as_match!(-300..300, {
        -1 | 0x10 => 1,
        5..=6 | SEVEN | 200 => 2,
        number @ (9 | 20..30) => number,
        i32::MIN..=-200 => 3,
        number => -number,
    });
    same_as_match!([&b""[..], b"\xff\0", b"ab", b"abc", b"b"], {
        b"" => 1,
        b"\xff\0" | b"ab" => 2,
        [b'a', rest @ ..] => 10 + rest.len(),
        _ => 0,
    });
    same_as_match!([*b"ab", *b"cd"].iter(), { b"ab" => 1, _ => 0 });
    same_as_match!([1u8, 2, b'a'].iter(), { 1 => 1, b'a' => 2, _ => 0 });
    same_as_match!(['a', 'q', 'é'], { 'é' => 1, 'a'..='c' => 2, _ => 0 });
    same_as_match!([0u8, 1, 255], { 0 => 1, 1..=255 => 2 });
    same_as_match!(["a"], { _ => 0 });
}

#[test]
fn arms_that_end_in_braces_need_no_comma() {
    fn both<A, B>() -> bool {
        size_of::<A>() < size_of::<B>()
    }
    same_as_match!(0..9, {
        0 => { let it = 1; it + 1 }
        1 => if both::<u8, u16>() { 1 } else if both::<u16, u8>() { 2 } else { 3 }
        2 if both::<u8, u16>() => match both::<u8, u8>() { true => 4, false => 5 }
        #[cfg(any())]
        3 => missing(),
        3 => std::ops::Range { start: 6, end: 7 }.end,
        4 => if both::<u8, u8>() { 8 } else { 9 }
        -5 | 5 => { 10 }
        _ => 0
    });
}

#[test]
fn the_scrutinee_is_evaluated_once_and_its_temporaries_live() {
    let mut calls = 0;
    let mut next = || {
        calls += 1;
        String::from("word")
    };
    let len = recsplit_match!(match next().as_str() {
        "a" => 0,
        "word" if false => 1,
        other => other.len(),
    });
    assert_eq!((len, calls), (4, 1));
}

#[test]
fn arms_may_return_break_continue_await_and_use_the_question_mark() {
    async fn sum(words: &[&str]) -> Result<u32, std::num::ParseIntError> {
        let mut sum = 0;
        for &word in words {
            sum += recsplit_match!(match word {
                "skip" => continue,
                "stop" => break,
                "quit" => return Ok(0),
                "wait" => std::future::ready(100).await,
                number => number.parse::<u32>()?,
            });
        }
        Ok(sum)
    }
    fn run<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    assert_eq!(run(sum(&["1", "skip", "wait", "stop", "2"])), Poll::Ready(Ok(101)));
    assert_eq!(run(sum(&["1", "quit"])), Poll::Ready(Ok(0)));
    assert!(matches!(run(sum(&["x"])), Poll::Ready(Err(_))));
}

#[test]
fn case_can_be_ignored() {
    let find = |word: &str, guard: bool| {
        recsplit_match!(#![recsplit(ignore_ascii_case, layout = compact)] match word {
            "Get" if guard => "guarded".to_owned(),
            word @ ("GET" | "[") => word.to_owned(),
            _ => String::new(),
        })
    };
    assert_eq!([find("gEt", true), find("gEt", false), find("{", false)], ["guarded", "gEt", ""]);
}

#[test]
fn fragments_of_another_macro_are_patterns_and_bodies() {
    macro_rules! dispatch {
        ($value:expr, $($pattern:pat => $body:expr),*) => { recsplit_match!(match $value { $($pattern => $body),* }) };
    }
    assert_eq!(dispatch!(1 + 1, 1 | 2 => "small", -3 => "negative", _ => "other"), "small");
}

#[test]
fn a_fragment_keeps_its_precedence() {
    struct Point {
        x: i32,
    }
    macro_rules! dispatch {
        ($sum:expr, $less:expr, $negative:expr, $choice:expr, $type:ty, $path:path, $block:block) => {
            [0, 1, 2, 3].map(|offset| {
                recsplit_match!(match $sum * 2 + offset {
                    4 if !$less => $sum * 10,
                    5 => $negative.pow(2) + <$type>::default().unwrap_or(0),
                    6 => $choice * $path { x: 3 }.x,
                    _ => if $less { 0 } else $block,
                })
            })
        };
    }
    assert_eq!(
        dispatch!(1 + 1, 2 < 1, -3i32, if true { 2 } else { 0 }, Option<i32>, Point, { 7 }),
        [20, 9, 6, 7]
    );
}

#[test]
fn bindings_reach_the_scrutinee_itself() {
    let mut numbers = [5u8, 1];
    recsplit_match!(
        match numbers[0] {
            #![allow(unused)]
            1 => {}
            ref mut number => *number += 1,
        }
    );
    for number in &mut numbers {
        recsplit_match!(
            match number {
                #![allow(unused)]
                1 => {}
                number => *number *= 2,
            }
        );
    }
    assert_eq!(numbers, [12, 1]);
}

#[test]
fn rarer_forms_of_match() {
    struct Of<T>(T);
    impl<T> Of<T> {
        const SIZE: u8 = size_of::<T>() as u8;
    }
    macro_rules! bound {
        ($pattern:pat) => { same_as_match!(0..4u8, { number @ $pattern => number, _ => 9 }) };
    }
    bound!(1 | 2);
    same_as_match!(0..9u8, {
        0 => { false }
        Of::<u8>::SIZE => { true }
        <Of<u16>>::SIZE => 2 == 2u16 as u8 && Of::<u8>::SIZE < 10,
        #[cfg(any())]
        300 | "another type" => true,
        _ => false,
    });
}

#[test]
fn a_mutable_reference_is_not_moved() {
    let mut numbers = [0u8, 5];
    for n in &mut numbers {
        recsplit_match!(match n {
            0 => *n = 1,
            _ => *n += 1,
        });
    }
    let holder = (&mut numbers[0],);
    recsplit_match!(match holder.0 {
        1 => *holder.0 = 9,
        _ => {}
    });
    assert_eq!(numbers, [9, 6]);
}

#[test]
fn what_dereferences_to_a_string_matches_too() {
    let (text, bytes) = (String::from("a"), b"a".to_vec());
    assert!(recsplit_match!(match &text {
        "a" => true,
        _ => false,
    }));
    assert!(recsplit_match!(match &bytes {
        b"a" => true,
        _ => false,
    }));
    assert!(recsplit_match!(match text.as_ref() {
        "a" => true,
        _ => false,
    }));
    assert!(recsplit_match!(match "5".parse().unwrap() {
        5u8 => true,
        _ => false,
    }));
}

#[test]
fn ignoring_case_keeps_fragments_and_ref_bindings() {
    macro_rules! find {
        ($word:expr, $bad:expr) => {
            recsplit_match!(
                match $word {
                    #![recsplit(ignore_ascii_case)]
                    ref mut word @ "get" if !$bad => *word = "changed",
                    _ => {}
                }
            )
        };
    }
    let (mut words, n) = (["GET"; 2], 12);
    find!(words[0], n < 0 || n % 5 > 2);
    find!(words[1], n < 0 || n % 5 > 1);
    assert_eq!(words, ["changed", "GET"]);
}

#[test]
#[allow(clippy::needless_return, clippy::needless_borrow, clippy::never_loop)]
fn the_compiler_follows_the_flow_through_the_arms() {
    fn returns(n: u8) -> u8 {
        recsplit_match!(match n {
            1 => return 10,
            _ => return 20,
        });
    }
    let (n, word, assigned, text) = (1u8, "a", String::new(), String::from("moved"));
    drop(assigned);
    let assigned;
    recsplit_match!(match word {
        ref all @ "a" => assigned = all.len(),
        _ => assigned = 0,
    });
    loop {
        drop(text);
        recsplit_match!(match n {
            1 => break,
            _ => panic!(),
        })
    }
    assert_eq!((assigned, returns(1), returns(2)), (1, 10, 20));
}

#[test]
fn a_constant_or_a_gated_arm_may_look_like_a_fallback() {
    const MOST: u8 = u8::MAX;
    let class = |n: u8| {
        recsplit_match!(match n {
            0 => 0,
            1..=254 => 1,
            MOST => 2,
        })
    };
    let number = |pair: (bool,)| {
        recsplit_match!(match pair.0 {
            false => 0,
            true => 1,
            #[cfg(any())]
            _ => 2,
        })
    };
    assert_eq!(([0, 7, 255].map(class), [(false,), (true,)].map(number)), ([0, 1, 2], [0, 1]));
}

#[test]
fn the_patterns_may_tell_the_type_of_an_element() {
    let (mut seen, mut found) = (Vec::new(), Vec::new());
    for n in 0..3 {
        if !seen.is_empty() {
            found.push(recsplit_match!(match seen[n - 1] {
                1 => "one",
                _ => "other",
            }));
        }
        seen.push(n as u8);
    }
    assert_eq!(found, ["other", "one"]);
}

/// An array of close integers, and a length that no key has, report a miss as an entry that the table lacks.
#[test]
fn an_entry_that_the_table_lacks_reaches_the_fallback() {
    for number in 0..=u8::MAX {
        let arm = recsplit::recsplit_match!(match std::hint::black_box(number) {
            3 => 1,
            4 => 2,
            6 => 3,
            9 => 4,
            _ => 0,
        });
        assert_eq!(arm, [3, 4, 6, 9].iter().position(|&key| key == number).map_or(0, |at| at + 1));
    }
    for len in 0..80 {
        let text = "\0".repeat(len);
        let arm = recsplit::recsplit_match!(match text.as_str() {
            "the first of four long keys" => 1,
            "the second of four long keys" => 2,
            "the third of these four long keys" => 3,
            "the last of four long keys" => 4,
            _ => 0,
        });
        assert_eq!(arm, 0, "{len}");
    }
}
