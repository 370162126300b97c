//! Text with blanks, and with lines that only some tables need.
//!
//! `${name}` is a blank. The lines `@if name`, `@else` and `@end` keep or drop the lines between them, and `@if !name`
//! tests the opposite. A flag that was never set is off, but it must be one of [`FLAGS`].

use std::collections::{HashMap, HashSet};
use std::fmt::Display;

/// Any other name is a mistake, which would silently drop or keep lines.
const FLAGS: &str = "approximate byte_entries byte_lengths char class compares_words direct doc doubles \
    doubles_in_lists duplicates eager_values entries enum fingerprints floats folds_words global has_below \
    has_shortest has_usual_len ignores_case includes leaf long_fields long_keys long_words may_have_no_slot \
    may_miss_early named_pool narrow_rows needs_64_bits ordered parts pool ranges reads_eight reads_fields \
    reads_four reads_halves reads_one reads_single_bits reads_two reads_words row rows section set shifted signed \
    small source strides strings text text_lists texts trees trie twice wide wide_rows \
    word_list zero_terminated";

fn known(name: &str) -> &str {
    assert!(FLAGS.split(' ').any(|flag| flag == name), "the templates have no flag {name}");
    name
}

#[derive(Default)]
pub struct Blanks {
    texts: HashMap<&'static str, String>,
    flags: HashSet<&'static str>,
}

impl Blanks {
    pub fn set(&mut self, name: &'static str, text: impl Display) {
        self.texts.insert(name, text.to_string());
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.texts.get(name).map(String::as_str)
    }

    /// Turns a flag on, and never off.
    pub fn flag(&mut self, name: &'static str, is_on: bool) {
        self.flags.extend(is_on.then_some(known(name)));
    }

    pub fn is_on(&self, name: &str) -> bool {
        self.flags.contains(known(name))
    }

    /// What goes into a blank is not read again, so it may be anything.
    pub fn fill(&self, template: &str) -> String {
        let (mut filled, mut kept) = (String::new(), Vec::new());
        for line in template.lines() {
            match (line, line.strip_prefix("@if ")) {
                (_, Some(test)) => {
                    kept.push(self.is_on(test.trim_start_matches('!')) != test.starts_with('!'))
                }
                ("@else", _) => *kept.last_mut().expect("an @else follows an @if") ^= true,
                ("@end", _) => _ = kept.pop().expect("an @end follows an @if"),
                _ if line.starts_with('@') => panic!("the templates have no directive {line}"),
                _ if kept.contains(&false) => {}
                _ => self.fill_line(line, &mut filled),
            }
        }
        assert!(kept.is_empty(), "an @if has its @end");
        filled
    }

    fn fill_line(&self, mut line: &str, filled: &mut String) {
        while let Some((before, rest)) = line.split_once("${") {
            let (name, after) = rest.split_once('}').expect("a template closes its blanks");
            let text = self.texts.get(name).unwrap_or_else(|| panic!("nothing fills the blank {name}"));
            filled.extend([before, text]);
            line = after;
        }
        filled.extend([line, "\n"]);
    }
}

#[test]
fn conditions_nest_and_texts_stay_text() {
    let mut blanks = Blanks::default();
    blanks.set("text", "${text}\n@end");
    blanks.flag("set", true);
    let template =
        "@if set\n@if row\n${unset}\n@else\n<${text}>\n@end\n@end\r\n@if !set\n@if set\nno\n@end\n@end\nend";
    assert_eq!(blanks.fill(template), "<${text}\n@end>\nend\n");
}

#[test]
fn a_mistake_is_an_error_even_in_dropped_lines() {
    for template in ["@if row\n@if !sets\n@end\n@end", "@if row\n@els\n@end", "@if row", "@end", "@else"] {
        assert!(std::panic::catch_unwind(|| Blanks::default().fill(template)).is_err(), "{template}");
    }
    assert!(std::panic::catch_unwind(|| Blanks::default().flag("sets", false)).is_err());
}
