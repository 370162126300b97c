#![cfg(all(target_os = "linux", target_pointer_width = "64", target_endian = "little"))]

/// The entries of an ELF file's relocation sections.
fn relocations(path: &str) -> usize {
    const RELA: usize = 4;
    const RELR: usize = 19;
    let elf = std::fs::read(path).unwrap();
    let number = |at: usize, len: usize| {
        elf[at..at + len].iter().rev().fold(0, |sum, &byte| sum << 8 | usize::from(byte))
    };
    let sections = (0..number(0x3c, 2)).map(|section| number(0x28, 8) + section * number(0x3a, 2));
    sections
        .filter(|at| [RELA, RELR].contains(&number(at + 4, 4)))
        .map(|at| number(at + 0x20, 8) / number(at + 0x38, 8))
        .sum()
}

#[test]
fn ten_thousand_keys_add_a_constant_number_of_relocations() {
    let (small, large) = (env!("CARGO_BIN_EXE_keys-10"), env!("CARGO_BIN_EXE_keys-10000"));
    let found = std::process::Command::new(large).arg("key 9999").output().unwrap().stdout;
    assert_eq!(found, b"Some((\"key 9999\", 9999))\n");
    assert!(relocations(small) > 0 && relocations(large) < relocations(small) + 200);
}
