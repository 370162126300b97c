//! Text with blanks, and with lines that only some tables need.
//!
//! `${name}` is a blank. The lines `@if name`, `@else` and `@end` keep or drop the lines between them, and `@if !name`
//! tests the opposite. A flag that was never set is off.

use std::collections::{HashMap, HashSet};
use std::fmt::Display;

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
        self.flags.extend(is_on.then_some(name));
    }

    pub fn is_on(&self, name: &str) -> bool {
        self.flags.contains(name)
    }

    /// What goes into a blank is not read again, so it may be anything.
    pub fn fill(&self, template: &str) -> String {
        let (mut filled, mut kept) = (String::new(), Vec::new());
        for line in template.lines() {
            match (line, line.strip_prefix("@if ")) {
                (_, Some(test)) => {
                    kept.push(self.is_on(test.trim_start_matches('!')) != test.starts_with('!'))
                }
                ("@else", _) => kept.last_mut().into_iter().for_each(|is_kept| *is_kept = !*is_kept),
                ("@end", _) => _ = kept.pop(),
                _ if kept.contains(&false) => {}
                _ => self.fill_line(line, &mut filled),
            }
        }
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
    blanks.flag("on", true);
    let template =
        "@if on\n@if off\n${unset}\n@else\n<${text}>\n@end\n@end\r\n@if !on\n@if on\nno\n@end\n@end\nend";
    assert_eq!(blanks.fill(template), "<${text}\n@end>\nend\n");
}
