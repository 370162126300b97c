//! Each file's entries, read without the library, as `key value` in Rust's debug notation.

use std::collections::BTreeMap;
use std::fmt::Debug;

fn lines<K: Debug, V: Debug>(entries: impl IntoIterator<Item = (K, V)>) -> Vec<String> {
    entries.into_iter().map(|(key, value)| format!("{key:?} {value:?}")).collect()
}

fn data(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(|line| line.split('#').next().unwrap().trim()).filter(|line| !line.is_empty())
}

fn unicode(text: &str) -> impl Iterator<Item = Vec<&str>> {
    data(text).map(|line| line.split(';').map(str::trim).collect())
}

fn words(text: &str) -> impl Iterator<Item = Vec<&str>> {
    data(text).map(|line| line.split_whitespace().collect())
}

fn hex(text: &str) -> u32 {
    u32::from_str_radix(text, 16).unwrap()
}

/// Each character with the value of the last row that has it.
fn property(text: &str) -> Vec<String> {
    let mut values = vec![None; char::MAX as usize + 1];
    for row in unicode(text) {
        let (first, last) = row[0].split_once("..").unwrap_or((row[0], row[0]));
        values[hex(first) as usize..=hex(last) as usize].fill(Some(row[1]));
    }
    lines(('\0'..=char::MAX).filter_map(|char| Some((char, values[char as usize]?))))
}

pub fn entries(file: &str, read: &dyn Fn(&str) -> String) -> Vec<String> {
    let text = &read(file);
    match file {
        "Scripts.txt" => property(text),
        // The files that these are derived from have a row for every code point but those of one default.
        "DerivedEastAsianWidth.txt" => property(&format!("0..10FFFF;N\n{}", read("EastAsianWidth.txt"))),
        "DerivedLineBreak.txt" => property(&format!("0..10FFFF;XX\n{}", read("LineBreak.txt"))),
        "DerivedBidiClass.txt" => {
            let aliases = read("PropertyValueAliases.txt");
            let short =
                |long: &str| unicode(&aliases).find(|row| row[0] == "bc" && row[2] == long).unwrap()[1];
            let defaults =
                text.lines().filter_map(|line| line.strip_prefix("# @missing: ")?.split_once("; "));
            property(
                &(defaults.map(|(range, long)| format!("{range};{}\n", short(long))).collect::<String>()
                    + text),
            )
        }
        "UnicodeData.txt" => {
            let mut before = 0;
            lines(unicode(text).flat_map(|row| {
                let last = hex(row[0]);
                let first = if row[1].ends_with(", Last>") { before + 1 } else { last };
                before = last;
                (first..=last).filter_map(char::from_u32).map(move |char| (char, row[2]))
            }))
        }
        "CaseFolding.txt" => {
            let char = |text: &str| char::from_u32(hex(text)).unwrap();
            lines(
                unicode(text)
                    .filter(|row| ["C", "S"].contains(&row[1]))
                    .map(|row| (char(row[0]), char(row[2]))),
            )
        }
        "emoji-test.txt" => lines(unicode(text).map(|row| (row[0], row[1]))),
        "services" => lines(words(text).map(|row| (row[1], row[0]))),
        "mime.types" => {
            let mut types = BTreeMap::new();
            for row in words(text) {
                row[1..].iter().for_each(|&extension| _ = types.entry(extension).or_insert(row[0]));
            }
            lines(types)
        }
        "zone.tab" => lines(words(text).map(|row| (row[2], row[0]))),
        "iso_639-3.json" => {
            let all: serde_json::Value = serde_json::from_str(text).unwrap();
            let records = all["639-3"].as_array().unwrap().iter();
            lines(records.map(|it| (it["alpha_3"].as_str().unwrap(), it["name"].as_str().unwrap())))
        }
        "pci.ids" => {
            let (mut vendor, mut devices) = (0, Vec::new());
            for line in text.split("\nC 00").next().unwrap().lines() {
                match line.bytes().position(|byte| byte != b'\t') {
                    Some(0) if !line.starts_with('#') => vendor = hex(&line[..4]),
                    Some(1) if !line.starts_with("\t#") => {
                        devices.push((vendor << 16 | hex(&line[1..5]), &line[7..]))
                    }
                    _ => {}
                }
            }
            lines(devices)
        }
        "db.json" => {
            lines([("skt", "image/x-sketch"), ("sketch", "image/x-sketch"), ("note", "text/x-notes")])
        }
        "service-names.csv" => {
            let screens = (6000..=6002).map(|port| (port, Some("screen")));
            lines([(0, None), (7, Some("ping"))].into_iter().chain(screens))
        }
        "SpecialCasing.txt" => {
            let chars = |text: &str| {
                text.split(' ').map(|it| char::from_u32(hex(it)).unwrap()).collect::<Vec<char>>()
            };
            lines(unicode(text).filter(|row| row[4].is_empty()).map(|row| (chars(row[0])[0], chars(row[3]))))
        }
        "geoip6" => {
            let network = |number: u128| 0x2001_0db8 << 96 | number << 80;
            lines([(network(0)..=network(1) - 1, "??"), (network(2)..=network(5) - 1, "JP")])
        }
        "ip-ranges.json" => {
            let block = (0..256).map(|host| {
                (0xc000_0200u32 + host, if (64..128).contains(&host) { "south-2" } else { "north-1" })
            });
            lines(block.chain([(0xc633_6407, "north-1")]))
        }
        _ => panic!("{file} has no independent reading"),
    }
}
