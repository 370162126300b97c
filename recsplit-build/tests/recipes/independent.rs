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

pub fn entries(file: &str, text: &str) -> Vec<String> {
    match file {
        "Scripts.txt" => lines(unicode(text).flat_map(|row| {
            let (first, last) = row[0].split_once("..").unwrap_or((row[0], row[0]));
            (hex(first)..=hex(last)).filter_map(char::from_u32).map(move |char| (char, row[1]))
        })),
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
        _ => panic!("{file} has no independent reading"),
    }
}
