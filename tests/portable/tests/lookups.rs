//! Golden and fresh tables give the right answers.

use test_portable::{check, checks, fresh, golden_v2, keys};

#[test]
fn golden_and_fresh_tables_are_right() {
    check();
}

#[test]
fn recsplit_keeps_its_bytes_but_for_the_key_type() {
    assert!(fresh::FUNCTIONS.contains(&&include_bytes!("../golden/key-types/strings.rsp")[..]));
    for (fresh, golden) in fresh::FUNCTIONS.into_iter().zip(golden_v2::FUNCTIONS) {
        // The length and the padded attempt come before this, and the checksum after.
        let rest = &golden[8..golden.len() - 8];
        assert!(fresh[..3] == golden[..3] && fresh[..fresh.len() - 8].ends_with(rest));
        assert!(fresh.len() <= golden.len() + 2);
    }
}

#[test]
fn functions_that_record_their_key_type_give_the_same_indices() {
    let [strings, integers] = [
        &include_bytes!("../golden/key-types/strings.rsp")[..],
        include_bytes!("../golden/key-types/integers.rsp"),
    ];
    assert_eq!(
        checks::function(strings, 3000, 1),
        checks::function(include_bytes!("../golden/v1/default.rsp"), 3000, 1)
    );
    let [new, old] = [integers, include_bytes!("../golden/v1/hostile.rsp")]
        .map(|it| recsplit::Mphf::from_bytes(it).unwrap());
    assert!(new.indices(&keys::HOSTILE).eq(old.indices(&keys::HOSTILE)));
}

#[test]
fn format_1_answers_in_constants_unless_it_cannot_know() {
    mod tables {
        include!("../golden/v1/folded_short.rs");
    }
    const FOUND: [Option<&u16>; 2] = [tables::FAST_MAP.get_const("PUT"), tables::COMPACT_MAP.get_const("`")];
    assert_eq!(FOUND, [Some(&1), None]);
    assert!(std::panic::catch_unwind(|| tables::FAST_MAP.get_const("put")).is_err());
}
