//! Seeded inputs, over all declarations and flags.

use std::collections::BTreeSet;
use test_support::{Random, near_misses};

/// Each with its flag. A case has it as a declaration, as a short or a long flag, or not at all.
const SWITCHES: [(&str, &str); 12] = [
    ("struct-type", "-t"),
    ("ignore-case", "--ignore-case"),
    ("compare-lengths", "-l"),
    ("compare-strncmp", "-c"),
    ("readonly-tables", "-C"),
    ("enum", "-E"),
    ("includes", "-I"),
    ("global-table", "-G"),
    ("pic", "-P"),
    ("null-strings", "--null-strings"),
    ("omit-struct-type", "-T"),
    ("7bit", "-7"),
];
/// Each with its flag and its default.
const NAMES: [(&str, &str, &str); 8] = [
    ("slot-name", "-K", "name"),
    ("hash-function-name", "-H", "hash"),
    ("lookup-function-name", "-N", "in_word_set"),
    ("class-name", "-Z", "Perfect_Hash"),
    ("string-pool-name", "-Q", "stringpool"),
    ("word-array-name", "-W", "wordlist"),
    ("length-table-name", "--length-table-name=", "lengthtable"),
    ("constants-prefix", "--constants-prefix=", ""),
];
const TUNING: [&str; 12] =
    ["-m2", "-i 3", "-j1", "-s 2", "-r", "-o", "-O", "-apg", "-f 1", "-k'*'", "--jump=7", "-F ,0"];

#[derive(Default)]
pub struct Case {
    pub input: Vec<u8>,
    /// For a shell.
    pub flags: String,
    /// What `driver.c` needs to know.
    pub header: String,
    pub queries: Vec<u8>,
    pub is_cpp: bool,
    switches: Vec<&'static str>,
    declarations: String,
}

impl Case {
    pub fn new(seed: u64) -> Self {
        let (mut random, mut case) = (Random(seed), Self::default());
        case.choose_switches(&mut random);
        let names = NAMES.map(|name| case.choose_name(name, &mut random));
        let delimiter = *random.pick(&[',', ',', ';', '=']);
        if delimiter != ',' {
            case.set(&format!("delimiters={delimiter}"), &format!("-e'{delimiter}'"), &mut random);
        }
        let language = *random.pick(&["ANSI-C", "C", "C++", "C++", ""]);
        if !language.is_empty() {
            case.set(&format!("language={language}"), &format!("-L {language}"), &mut random);
        }
        if random.below(6) == 0 {
            case.switches.push("switch");
            case.set("switch=2", "-S2", &mut random);
        }
        if random.below(3) == 0 {
            case.switches.push("duplicates");
            case.flags += " -D";
        }
        (0..random.below(3)).for_each(|_| case.flags.extend([" ", *random.pick(&TUNING)]));
        case.is_cpp = language == "C++";
        let keys = case.keys(seed, &mut random);
        case.write_input(&keys, &names[0], delimiter, &mut random);
        case.write_header(names);
        case.write_queries(&keys, &mut random);
        case
    }

    fn has(&self, switch: &str) -> bool {
        self.switches.contains(&switch)
    }

    fn set(&mut self, declaration: &str, flag: &str, random: &mut Random) {
        match random.below(3) {
            0 => self.declarations += &format!("%{declaration}\n"),
            1 => self.flags += &format!(" {flag}"),
            _ => {
                let long = declaration.strip_prefix("define ").unwrap_or(declaration).replace(' ', "=");
                self.flags += &format!(" '--{}'", long.replace("7bit", "seven-bit"));
            }
        }
    }

    fn choose_switches(&mut self, random: &mut Random) {
        for (declaration, flag) in SWITCHES {
            let in_four = if ["struct-type", "global-table"].contains(&declaration) { 3 } else { 2 };
            if random.below(4) < in_four - usize::from(declaration == "7bit") {
                self.switches.push(declaration);
                self.set(declaration, flag, random);
            }
        }
    }

    fn choose_name(&mut self, (name, flag, default): (&str, &str, &str), random: &mut Random) -> String {
        let own = name.replace('-', "_");
        match random.below(4) {
            0 => self.set(&format!("define {name} {own}"), &format!("{flag}{own}"), random),
            // A flag prevails.
            1 => {
                self.declarations += &format!("%define {name} overruled\n");
                self.flags += &format!(" {flag}{own}");
            }
            _ => return default.into(),
        }
        own
    }

    fn alphabet(&self, random: &mut Random) -> Vec<u8> {
        let all: &[u8] = match random.below(4) {
            // gperf misses some of its own keywords that have the byte 0xff.
            0 => b"abcXYZ[{@`^~ \t\n\"\\?#%,;=*/'07\0\x7f\x80\xc1\xe1\xf0",
            1 => b"abcdefghijklmnopqrstuvwxyzABCDE_-09",
            _ => b"abcdefghijklmnopqrstuvwxyz",
        };
        all.iter().copied().filter(|&byte| self.may_have(byte)).collect()
    }

    fn may_have(&self, byte: u8) -> bool {
        (byte > 0 || self.has("compare-lengths")) && (byte < 0x80 || !self.has("7bit"))
    }

    fn keys(&self, seed: u64, random: &mut Random) -> Vec<Vec<u8>> {
        let (alphabet, count) = (self.alphabet(random), [1, 2, 9, 20, 60, 110, 300][seed as usize % 7]);
        let lens = *random.pick(&[[1, 8], [1, 15], [2, 15], [4, 20], [8, 31], [1, 40], [3, 300]]);
        let (mut seen, mut keys) = (BTreeSet::new(), Vec::new());
        // These two differ only in the bit that tells a from A, which defeats the quickest hash.
        let twins = if random.below(4) == 0 { vec![b"a[".to_vec(), b"a{".to_vec()] } else { Vec::new() };
        let others = std::iter::repeat_with(|| {
            (0..lens[0] + random.below(lens[1] - lens[0] + 1)).map(|_| *random.pick(&alphabet)).collect()
        });
        for key in twins.into_iter().chain(others) {
            // A walk takes a key that starts with a zero for an empty place.
            if key[0] != 0 && seen.insert(key.to_ascii_lowercase()) {
                keys.push(key);
            }
            if keys.len() >= count {
                break;
            }
        }
        keys
    }

    fn write_input(&mut self, keys: &[Vec<u8>], slot: &str, delimiter: char, random: &mut Random) {
        let key_type = if self.has("pic") { "int " } else { "const char *" };
        let whole = format!("struct entry {{\n    {key_type}{slot};\n    int number, pair[2];\n}};\n");
        let is_apart = self.has("omit-struct-type") || random.below(3) == 0;
        let code = format!(
            "%{{\n{}static const int first_line = __LINE__;\n%}}\n",
            if is_apart { &whole } else { "" }
        );
        let declared = match (self.has("struct-type"), is_apart) {
            (false, _) => "",
            (true, true) => "/* It is declared above. */\nstruct entry;\n",
            (true, false) => &whole,
        };
        let mut rows = Vec::new();
        for (number, key) in (1..).zip(keys) {
            // With a pool, gperf's own code for equal keywords does not compile.
            let may_repeat = self.has("duplicates") && !self.has("pic");
            let copies = if may_repeat && random.below(4) == 0 { 2 + random.below(3) } else { 1 };
            for copy in 0..copies {
                let key =
                    if copy == 1 && self.has("ignore-case") { key.to_ascii_uppercase() } else { key.clone() };
                let number = 100 * number + copy;
                let fields = match random.below(4) {
                    0 => format!("{delimiter}{number}"),
                    1 => format!("{delimiter} {number}, {{__LINE__}} /* , */"),
                    2 if copies == 1 => String::new(),
                    _ => format!("{delimiter}\t{number} + 0, {{',', -1}},"),
                };
                let comment = if random.below(9) == 0 { "# a \"comment\n" } else { "" };
                rows.push([spelt(&key, delimiter, random), format!("{fields}\n{comment}").into()].concat());
            }
        }
        (1..rows.len()).for_each(|at| rows.swap(at, random.below(at + 1)));
        let last = "%%\nstatic const int last_line = __LINE__;\nstatic const char last_file[] = __FILE__;\n";
        self.input =
            [format!("{code}{}{declared}%%\n", self.declarations).into(), rows.concat(), last.into()]
                .concat();
    }

    fn write_header(&mut self, [slot, hash, find, class, pool, list, lengths, prefix]: [String; 8]) {
        let (has_struct, is_pic) = (self.has("struct-type"), self.has("pic"));
        let constant = if self.has("readonly-tables") { "const" } else { "" };
        let (text, field) =
            (format!("({pool} + (it))"), if has_struct { format!(".{slot}") } else { String::new() });
        let element = match (has_struct, is_pic) {
            (true, _) => "struct entry",
            (false, true) => "int",
            (false, false) => "const char *",
        };
        // With a switch gperf may have no word list, and with duplicates its hash is no place in that.
        let has_list = self.has("global-table") && !self.has("switch");
        let macros = [
            (true, "LINES".into()),
            (self.has("includes"), "INCLUDES".into()),
            (true, format!("FIND {}{find}", if self.is_cpp { class + "::" } else { String::new() })),
            (
                true,
                format!(
                    "RESULT {}",
                    if has_struct { format!("struct entry {constant}") } else { "const char".into() }
                ),
            ),
            (true, format!("ELEMENT {element} {constant}")),
            (true, format!("TEXT(it) {}", if is_pic { &text } else { "(it)" })),
            (true, format!("KEY(it) TEXT((it){field})")),
            (true, format!("FOUND(it) {}", if has_struct { "KEY(*(it))" } else { "(it)" })),
            (is_pic, format!("IS_EMPTY(it) ((it){field} < 0)")),
            (!is_pic, "IS_EMPTY(it) (!KEY(it) || !*KEY(it))".into()),
            (has_struct, format!("SLOT {slot}")),
            (has_list, format!("LIST {list}")),
            (has_list && self.has("compare-lengths"), format!("LENGTHS {lengths}")),
            (!self.is_cpp && !self.has("duplicates"), format!("HASH {hash}")),
            (
                !self.has("enum") || self.has("global-table"),
                format!("CONSTANT(it) {prefix}{}it", if prefix.is_empty() { "" } else { "##" }),
            ),
        ];
        self.header = macros.iter().filter(|it| it.0).map(|it| format!("#define {}\n", it.1)).collect();
    }

    fn write_queries(&mut self, keys: &[Vec<u8>], random: &mut Random) {
        let misses: Vec<Vec<u8>> =
            (0..12).flat_map(|_| near_misses(&keys[random.below(keys.len())])).collect();
        for query in keys.iter().chain(&misses).chain([&Vec::new()]) {
            if query.iter().all(|&byte| self.may_have(byte)) {
                self.queries.extend((query.len() as u16).to_le_bytes().iter().chain(query));
            }
        }
    }
}

/// Bare if it can be, and otherwise with each kind of escape.
fn spelt(key: &[u8], delimiter: char, random: &mut Random) -> Vec<u8> {
    let is_plain = |byte: &u8| !b"\0\n\"#%".contains(byte) && char::from(*byte) != delimiter;
    if key.iter().all(is_plain) && key.trim_ascii() == key && random.below(3) > 0 {
        return key.into();
    }
    let mut text = vec![b'"'];
    for (at, &byte) in key.iter().enumerate() {
        let may_be_hex = key.get(at + 1).is_none_or(|next| !next.is_ascii_hexdigit());
        text.extend(match (byte, random.below(6)) {
            (_, 0) if may_be_hex => format!("\\x{byte:X}").into_bytes(),
            (0, _) | (_, 1) => format!("\\{byte:03o}").into_bytes(),
            (b'\n' | b'\t' | b'"' | b'\\' | b'\'', _) => byte.escape_ascii().collect(),
            _ => vec![byte],
        });
    }
    [text, vec![b'"']].concat()
}
