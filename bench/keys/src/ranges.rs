//! The ranges, and the queries for them.

use crate::Random;

/// The first key, the last, and the number of the value.
pub type Row = (u32, u32, u8);

/// The name of each Unicode table, and its file under `/usr/share/unicode`.
pub const PROPERTIES: [(&str, &str); 3] = [
    ("Scripts", "Scripts.txt"),
    ("General_Category", "extracted/DerivedGeneralCategory.txt"),
    ("XID_Continue", "DerivedCoreProperties.txt"),
];
/// The one of them that is a set.
pub const SET: &str = "XID_Continue";
pub const ADDRESS_SETS: [&str; 2] = ["tor", "random"];
const QUERIES: usize = 1 << 18;

fn read(path: &str) -> String {
    std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// Numbers the values, sorts the rows, and merges neighbours that have one value. Also gives the values.
fn merged<'a>(rows: impl Iterator<Item = (u32, u32, &'a str)>) -> (Vec<Row>, Vec<String>) {
    let (mut rows, mut runs, mut values) = (Vec::from_iter(rows), Vec::<Row>::new(), Vec::<String>::new());
    rows.sort_unstable();
    for (first, last, value) in rows {
        let number = values.iter().position(|known| known == value).unwrap_or_else(|| {
            values.push(value.into());
            values.len() - 1
        }) as u8;
        match runs.last_mut() {
            Some(run) if run.1 + 1 == first && run.2 == number => run.1 = last,
            _ => runs.push((first, last, number)),
        }
    }
    (runs, values)
}

/// A property's runs of `char`s, and the names of its values.
pub fn property(name: &str) -> (Vec<Row>, Vec<String>) {
    let file = PROPERTIES.iter().find(|it| it.0 == name).expect("it is a property").1;
    let text = read(&format!("/usr/share/unicode/{file}"));
    let hex = |digits: &str| u32::from_str_radix(digits.trim(), 16).unwrap();
    let rows =
        text.lines().filter_map(|line| line.split('#').next()?.split_once(';')).map(|(keys, value)| {
            let (first, last) = keys.split_once("..").unwrap_or((keys, keys));
            (hex(first), hex(last), value.trim())
        });
    merged(rows.filter(|&(first, _, value)| char::from_u32(first).is_some() && (name != SET || value == SET)))
}

/// Ranges of IPv4 addresses with their countries: those of Tor's database, or 400,000 that are cut at random.
pub fn addresses(set: &str) -> Vec<Row> {
    if set == "tor" {
        let text = read(concat!(env!("CARGO_MANIFEST_DIR"), "/../target/tor/usr/share/tor/geoip"));
        let rows = text.lines().filter(|line| !line.starts_with('#')).map(|line| {
            let cells: Vec<&str> = line.split(',').collect();
            (cells[0].parse().unwrap(), cells[1].parse().unwrap(), cells[2])
        });
        return merged(rows).0;
    }
    let (mut random, mut cuts, mut country) = (Random(3), std::collections::BTreeSet::new(), 0);
    while cuts.len() <= 400_000 {
        cuts.insert(random.word() as u32);
    }
    let row = |(&first, &next): (&u32, &u32)| {
        country = (country + 1 + random.below(249)) % 250;
        (first, next - 1, country as u8)
    };
    cuts.iter().zip(cuts.iter().skip(1)).map(row).collect()
}

/// The descriptions of file types that a Linux desktop shows, in English and some seventy other languages.
pub fn texts() -> [(&'static str, Vec<char>); 3] {
    let xml = read("/usr/share/mime/packages/freedesktop.org.xml");
    let comments = xml.split("<comment").skip(1).filter_map(|it| it.split(['>', '<']).nth(1));
    // The peers know a later Unicode, in which this dot may continue an identifier.
    let all: Vec<char> = comments.flat_map(str::chars).filter(|&it| it != '\u{30fb}').collect();
    let only = |keep: fn(&char) -> bool| all.iter().copied().filter(keep).take(QUERIES).collect();
    [("ASCII", only(char::is_ascii)), ("mixed", only(|_| true)), ("no ASCII", only(|it| !it.is_ascii()))]
}

/// Addresses from all of the space, and addresses of which each range is as likely as any other to have one.
pub fn address_queries(rows: &[Row]) -> [(&'static str, Vec<u32>); 2] {
    let mut random = Random(4);
    let anywhere = (0..QUERIES).map(|_| random.word() as u32).collect();
    let within = |_| {
        let (first, last, _) = *random.pick(rows);
        first + random.below((last - first) as usize + 1) as u32
    };
    [("any address", anywhere), ("any range", (0..QUERIES).map(within).collect())]
}

pub fn char(point: u32) -> char {
    char::from_u32(point).expect("no run ends in a surrogate")
}
