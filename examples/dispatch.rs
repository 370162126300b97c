//! A store that runs the commands given as arguments, or else a few of its own.
//!
//! `cargo run --example dispatch -- "SET a 1" "incr a" "get a"`

use recsplit::recsplit_match;
use std::collections::HashMap;
use std::error::Error;

#[derive(Default)]
struct Store {
    values: HashMap<String, i64>,
    frozen: bool,
}

impl Store {
    fn run(&mut self, line: &str) -> Result<String, Box<dyn Error>> {
        let mut words = line.split_whitespace();
        let mut next = || words.next().ok_or("a word is missing");
        let value = recsplit_match!(
            match next()? {
                #![recsplit(ignore_ascii_case)]
                "set" | "incr" | "del" | "delete" if self.frozen => return Err("the store is frozen".into()),
                "get" => self.values.get(next()?).copied(),
                "set" => self.values.insert(next()?.into(), next()?.parse()?),
                "incr" => {
                    let value = self.values.entry(next()?.into()).or_default();
                    *value = value.checked_add(1).ok_or("the value is too large")?;
                    Some(*value)
                }
                "del" | "delete" => self.values.remove(next()?),
                "freeze" => {
                    self.frozen = true;
                    None
                }
                other => return Err(format!("there is no command {other:?}").into()),
            }
        );
        Ok(value.map_or("nil".into(), |value| value.to_string()))
    }
}

fn main() {
    let mut lines: Vec<String> = std::env::args().skip(1).collect();
    if lines.is_empty() {
        lines = ["SET a 41", "incr a", "Freeze", "del a", "get a", "fly"].map(String::from).into();
    }
    let mut store = Store::default();
    for line in lines {
        println!("{line:<12} {}", store.run(&line).unwrap_or_else(|error| format!("error: {error}")));
    }
}
