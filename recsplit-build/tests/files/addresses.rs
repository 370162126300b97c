use crate::{Options, assert_error, source};
use recsplit_build::{Duplicates, Table};
use std::net::{Ipv4Addr, Ipv6Addr};
use test_support::Random;

const BLOCKS: Options = |table| table.key_as::<Ipv4Addr>("k").value::<u8>("v").range_table(true);
const LONG_BLOCKS: Options = |table| table.key_as::<Ipv6Addr>("k").value::<u8>("v").range_table(true);

#[test]
fn an_address_is_its_number() {
    let expected = Table::packed::<u128>("TABLE").entry(3_232_261_320u32, 1).to_source().unwrap();
    for key in ["192.168.100.200", "192.168.100.200/32"] {
        assert_eq!(
            source("a.csv", format!("k,v\n{key},::1\n"), |table| table
                .key_as::<Ipv4Addr>("k")
                .value::<Ipv6Addr>("v")),
            expected
        );
    }
}

#[test]
fn a_block_is_the_addresses_with_its_prefix() {
    macro_rules! check {
        ($int:ty, $address:ty, $options:ident) => {
            for length in 0..=<$int>::BITS {
                let mut random = Random(length.into());
                let any = (u128::from(random.word()) << 64 | u128::from(random.word())) as $int;
                let is_fixed = |bit: u32| <$int>::BITS - bit <= length;
                let with = |free: $int| {
                    (0..<$int>::BITS)
                        .map(|bit| (if is_fixed(bit) { any >> bit & 1 } else { free }) << bit)
                        .sum::<$int>()
                };
                let expected = Table::packed::<u8>("TABLE").range(with(0)..=with(1), 7).to_source().unwrap();
                let [first, last] = [with(0), with(1)].map(<$address>::from);
                assert_eq!(source("a.csv", format!("k,v\n{first}/{length},7\n"), $options), expected);
                if length % 16 == 0 {
                    assert_eq!(source("a.csv", format!("k,v\n{first} - {last},7\n"), $options), expected);
                    assert_eq!(
                        source("a.csv", format!("k,e,v\n{first},{last},7\n"), |it| $options(it)
                            .range_end("e")),
                        expected
                    );
                }
            }
        };
    }
    check!(u32, Ipv4Addr, BLOCKS);
    check!(u128, Ipv6Addr, LONG_BLOCKS);
}

#[test]
fn what_is_no_block_is_refused() {
    for (key, cause) in [
        ("10.1.0.0/8", "has bits set beyond its prefix; the block around that address is 10.0.0.0/8"),
        ("10.0.0.0/33", "no prefix length from 0 to 32"),
        ("10.0.0.0/255.0.0.0", "no prefix length"),
        ("10.0.0.0/+8", "no prefix length"),
        ("010.0.0.1", "is not an IPv4 address"),
        ("10/8", "is not an IPv4 address"),
        ("2001:db8::/32", "the other version"),
        ("10.0.0.9-10.0.0.1", "runs backward"),
        ("10.0.0.1-9", "whose end \"9\" is not an IPv4 address"),
    ] {
        assert_error("a.csv", format!("k,v\n{key},1\n"), BLOCKS, "2:1", cause);
    }
    assert_error(
        "a.csv",
        "k,v\n10.0.0.0/8,1\n",
        |table| table.key_as::<Ipv4Addr>("k"),
        "2:1",
        "is a block of addresses; set the range table option",
    );
}

#[test]
fn nested_blocks_need_a_policy() {
    let nested = "k,v\n10.0.0.0/8,1\n10.1.0.0/16,2\n";
    assert_error(
        "a.csv",
        nested,
        BLOCKS,
        "3:1",
        "10.1.0.0..=10.1.255.255 overlaps 10.0.0.0..=10.255.255.255",
    );
    let narrowest: Options = |table| BLOCKS(table).duplicates(Duplicates::Narrowest);
    let flat = source("a.csv", "k,v\n10.0.0.0/16,1\n10.1.0.0/16,2\n10.2.0.0-10.255.255.255,1\n", BLOCKS);
    for text in [nested, "k,v\n10.1.0.0/16,2\n10.0.0.0/8,1\n10.1.0.0/16,2\n"] {
        assert_eq!(source("a.csv", text, narrowest), flat);
    }
    assert_error(
        "a.csv",
        "k,v\n10.0.0.0/8,1\n10.0.0.0/8,2\n",
        narrowest,
        "3:1",
        "as narrow and has another value",
    );
}
