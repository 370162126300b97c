//! What a linked program holds.
#![cfg(all(target_os = "linux", target_pointer_width = "64", target_endian = "little"))]

use std::ops::Range;
use std::process::Command;
use std::{fs, path::Path};
use test_support::Random;

struct Section {
    name: String,
    kind: usize,
    bytes: Range<usize>,
    entry_size: usize,
}

fn sections(elf: &[u8]) -> Vec<Section> {
    let number = |at: usize, len: usize| {
        elf[at..at + len].iter().rev().fold(0, |sum, &byte| sum << 8 | usize::from(byte))
    };
    let header = |section: usize| number(0x28, 8) + section * number(0x3a, 2);
    let names = &elf[number(header(number(0x3e, 2)) + 0x18, 8)..];
    let section = |at: usize| Section {
        name: names[number(at, 4)..]
            .iter()
            .take_while(|&&byte| byte != 0)
            .map(|&byte| char::from(byte))
            .collect(),
        kind: number(at + 4, 4),
        bytes: number(at + 0x18, 8)..number(at + 0x18, 8) + number(at + 0x20, 8),
        entry_size: number(at + 0x38, 8),
    };
    (0..number(0x3c, 2)).map(header).map(section).collect()
}

fn relocations(path: &str) -> usize {
    const RELA: usize = 4;
    const RELR: usize = 19;
    let sections = sections(&fs::read(path).unwrap());
    sections
        .iter()
        .filter(|it| [RELA, RELR].contains(&it.kind))
        .map(|it| it.bytes.len() / it.entry_size)
        .sum()
}

#[test]
fn ten_thousand_keys_add_a_constant_number_of_relocations() {
    let (small, large) = (env!("CARGO_BIN_EXE_keys-10"), env!("CARGO_BIN_EXE_keys-10000"));
    let found = Command::new(large).arg("key 9999").output().unwrap().stdout;
    assert_eq!(found, b"Some((\"key 9999\", 9999))\n");
    assert!(relocations(small) > 0 && relocations(large) < relocations(small) + 200);
}

/// With debug assertions, the standard library checks the unchecked reads too.
#[test]
fn no_bytes_in_a_link_section_make_a_lookup_unsafe() {
    let (program, mut random) = (env!("CARGO_BIN_EXE_placed"), Random(32));
    let run = |path: &Path| {
        let output = Command::new(path).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        output.stdout
    };
    let (elf, right) = (fs::read(program).unwrap(), run(program.as_ref()));
    let placed = sections(&elf).into_iter().find(|it| it.name == ".tables").unwrap().bytes;
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join("overwritten");
    // All bytes, with some bits forced; and then only one in so many.
    for (mask, set, one_in) in
        [(0, 0, 1), (0, 0xff, 1), (0xff, 0, 1), (0x03, 0, 1), (0xff, 0, 3), (0xff, 0x80, 30)]
    {
        let mut elf = elf.clone();
        for byte in &mut elf[placed.clone()] {
            if random.below(one_in) == 0 {
                *byte = random.word() as u8 & mask | set;
            }
        }
        fs::write(copy.with_extension("bin"), elf).unwrap();
        // Another thread's fork could hold open a file that this process had written, and it could then not be run.
        assert!(
            Command::new("install").arg(copy.with_extension("bin")).arg(&copy).status().unwrap().success()
        );
        assert_ne!(run(&copy), right);
    }
}
