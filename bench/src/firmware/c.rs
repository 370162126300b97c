//! C headers beside gperf, a `switch` and a chain of `if`, on a Cortex-M0 and on an AVR.

use super::cost::{Cost, TRACED, print};
use super::processors::Processor;
use crate::measure::{at_most, table};
use crate::project::{Project, run as run_command};
use bench_keys::firmware::{COMMANDS, RANGES, identifiers};
use recsplit_build::source::Packed;
use recsplit_build::{Language, Layout, Table};
use std::process::Command;

/// How a lookup takes its key: as parameters, as arguments, and from the bytes that a program has of a query.
type Key = [&'static str; 3];
const STRING: Key = ["const char *key, size_t len", "key, len", "key, len"];
const INTEGER: Key =
    ["uint16_t key", "key", "(uint16_t)((unsigned char)key[0] | (unsigned char)key[1] << 8)"];

/// One set of keys on one processor.
struct Contest<'a> {
    processor: Processor,
    project: &'a Project,
    key: Key,
    /// Each with its value.
    queries: Vec<(Vec<u8>, u16)>,
}

impl Contest<'_> {
    /// The queries are stored inverted, so that no table can share their bytes.
    fn program(&self, items: &str, body: &str, checks: bool) -> String {
        let query = |(key, value): &(Vec<u8>, u16)| {
            let bytes: String = key.iter().map(|byte| format!("{},", !byte)).collect();
            format!("{{{value}, {}, {{{bytes}}}}},", key.len())
        };
        let (count, queries) = (self.queries.len(), self.queries.iter().map(query).collect::<String>());
        let ([parameters, _, arguments], frame) = (self.key, self.processor.frame());
        format!(
            "#include <stdbool.h>\n#include <stdint.h>\n#include <string.h>\n{frame}\n{items}
            APART uint16_t lookup({parameters}) {{ {body} }}
            const struct {{ uint16_t value, len; unsigned char key[32]; }} queries[] = {{{queries}}};
            START {{
                volatile bool right = true, checks = {checks};
                for (int query = 0; query < {count}; query++) {{
                    char key[33];
                    size_t len = queries[query].len;
                    for (size_t at = 0; at <= len; at++) key[at] = at < len ? ~queries[query].key[at] : 0;
                    uint16_t found;
                    TIMED(found = lookup({arguments}));
                    right &= found == queries[query].value;
                }}
                finish(right == checks);
            }}\n"
        )
    }

    /// Over the same program without a lookup.
    fn cost(&self, items: &str, body: &str) -> Cost {
        // The compiler must not know what an empty lookup gives, or it would drop the comparisons too.
        let empty =
            self.program("", "uint16_t none = 0; __asm__ volatile(\"\" : \"+r\"(none)); return none;", false);
        let [empty, own] =
            [empty, self.program(items, body, true)].map(|source| self.processor.cost(self.project, &source));
        own.over(&empty, self.queries.len())
    }

    fn ours(&self, table: &mut Table<Packed<u16>>) -> Cost {
        let body = format!("uint16_t value; return table_get({}, &value) ? value : 0;", self.key[1]);
        self.cost(&table.language(Language::C).to_source().unwrap(), &body)
    }

    /// With the options that make its tables smallest.
    fn gperf(&self, entries: &[(String, u16)]) -> Cost {
        let lines: String = entries.iter().map(|(key, value)| format!("\"{key}\", {value}\n")).collect();
        self.project
            .write("keys.gperf", &format!("struct entry {{ int name; uint16_t value; }};\n%%\n{lines}"));
        let code = run_command(
            Command::new("gperf").args("-t -C -P -m 10 keys.gperf".split(' ')).current_dir(&self.project.0),
        );
        self.cost(
            &code,
            "const struct entry *found = in_word_set(key, len); return found ? found->value : 0;",
        )
    }
}

/// They need all of their 16 bits, since ours would pack smaller ones.
fn values(count: usize) -> impl Iterator<Item = u16> {
    (1..=u16::MAX).step_by(usize::from(u16::MAX) / count)
}

fn strings(processor: Processor, project: &Project, set: &str, keys: Vec<String>) {
    let entries: Vec<(String, u16)> = keys.iter().cloned().zip(values(keys.len())).collect();
    let traced = entries.iter().step_by(entries.len().div_ceil(TRACED));
    let queries = traced.map(|(key, value)| (key.clone().into_bytes(), *value)).collect();
    let (contest, title) =
        (Contest { processor, project, key: STRING, queries }, format!("{} {set}", keys.len()));
    let peer = contest.gperf(&entries);
    print(title.clone(), "gperf", &peer, Default::default());
    for (name, layout, bits) in [
        ("fast", Layout::Fast, None),
        ("compact", Layout::Compact, None),
        ("approx", Layout::Compact, Some(8)),
    ] {
        let mut table = Table::packed::<u16>("table");
        bits.into_iter().for_each(|bits| _ = table.fingerprint_bits(bits));
        let cost = contest.ours(table.entries(entries.iter().cloned()).layout(layout));
        let [flash, time] = cost.ratios(&peer);
        let against = match (set, name) {
            ("entities", "approx") => [at_most(flash, 0.075), format!("{time:.3}")],
            ("entities", _) => [at_most(flash, 0.21), format!("{time:.3}")],
            (_, "fast") => [at_most(flash, 0.6), at_most(time, 1.2)],
            _ => [format!("{flash:.3}"), format!("{time:.3}")],
        };
        print(title.clone(), name, &cost, against);
    }
}

/// `code` is what a programmer would write for these ranges, each of which may be one key.
fn integers(
    processor: Processor,
    project: &Project,
    [title, peer_name]: [&str; 2],
    ranges: &[[u16; 2]],
    code: &str,
) {
    let (mut table, mut queries) = (Table::packed::<u16>("table"), Vec::new());
    for (&[first, last], value) in ranges.iter().zip(values(ranges.len())) {
        _ = if first == last { table.entry(first, value) } else { table.range(first..=last, value) };
        queries.push((first.midpoint(last).to_le_bytes().into(), value));
    }
    let contest = Contest { processor, project, key: INTEGER, queries };
    let (peer, cost) = (contest.cost("", code), contest.ours(&mut table));
    let [flash, time] = cost.ratios(&peer);
    print(title.into(), peer_name, &peer, Default::default());
    print(
        title.into(),
        "fast",
        &cost,
        [at_most(flash, f64::max(1.5, (15_000 / peer.flash) as f64 / 100.0)), at_most(time, 3.0)],
    );
}

pub fn run() {
    let project = Project::new("firmware-c", "");
    let identifiers: Vec<[u16; 2]> = identifiers().into_iter().map(|key| [key; 2]).collect();
    let lines = |ranges: &[[u16; 2]], line: fn([u16; 2], u16) -> String| {
        ranges.iter().zip(values(ranges.len())).map(|(&range, value)| line(range, value)).collect::<String>()
    };
    let cases = lines(&identifiers, |[key, _], value| format!("case {key}: return {value}u;\n"));
    let chain = lines(&RANGES, |[first, last], value| {
        format!("if (key >= {first}u && key <= {last}u) return {value}u;\n")
    });
    for processor in [Processor::CortexM0, Processor::Avr] {
        table(&format!("C on {}", processor.name()), &processor.columns());
        strings(processor, &project, "commands", COMMANDS.map(String::from).into());
        strings(processor, &project, "rust", bench_keys::strings("rust"));
        // gperf's table for these is larger than an AVR's memory.
        if processor == Processor::CortexM0 {
            strings(processor, &project, "entities", bench_keys::strings("entities"));
        }
        integers(
            processor,
            &project,
            ["24 integers", "switch"],
            &identifiers,
            &format!("switch (key) {{ {cases} }} return 0;"),
        );
        integers(processor, &project, ["6 ranges", "if"], &RANGES, &format!("{chain} return 0;"));
    }
}
