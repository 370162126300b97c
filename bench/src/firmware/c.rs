//! C headers beside gperf, under arm-none-eabi-gcc and newlib-nano.

use super::cost::{COLUMNS, Cost, TRACED, cost, print};
use crate::measure::{at_most, table};
use crate::project::{Project, checkout, run as run_command};
use recsplit_build::{Language, Layout, Table};
use std::process::Command;

const FLAGS: &str = "-mcpu=cortex-m0 -mthumb -Os -ffunction-sections -fdata-sections -Wl,--gc-sections -nostartfiles --specs=nano.specs";
const SIGNATURE: &str = "__attribute__((noipa)) uint16_t lookup(const char *key, size_t len)";

/// The queries are stored inverted, so that no table can share their bytes.
fn program(lookup: &str, queries: &[(String, u16)], checks: bool) -> String {
    let query = |(key, value): &(String, u16)| {
        let bytes: String = key.bytes().map(|byte| format!("{},", !byte)).collect();
        format!("{{{value}, {}, {{{bytes}}}}},", key.len())
    };
    let (count, queries) = (queries.len(), queries.iter().map(query).collect::<String>());
    format!(
        "#include <stdbool.h>\n#include <stdint.h>\n#include <string.h>\n{lookup}
        const struct {{ uint16_t value, len; unsigned char key[32]; }} queries[] = {{{queries}}};
        void reset(void) {{
            volatile bool right = true, checks = {checks};
            for (int query = 0; query < {count}; query++) {{
                char key[33];
                size_t len = queries[query].len;
                for (size_t at = 0; at <= len; at++) key[at] = at < len ? ~queries[query].key[at] : 0;
                right &= lookup(key, len) == queries[query].value;
            }}
            register uint32_t r1 __asm__(\"r1\") = right == checks ? 0x20026 : 0x20023, r0 __asm__(\"r0\") = 0x18;
            __asm__ volatile(\"bkpt 0xab\" : : \"r\"(r0), \"r\"(r1));
        }}\n"
    )
}

/// With the options that make gperf's tables smallest.
fn gperf(project: &Project, entries: &[(String, u16)]) -> String {
    let lines: String = entries.iter().map(|(key, value)| format!("\"{key}\", {value}\n")).collect();
    project.write("keys.gperf", &format!("struct entry {{ int name; uint16_t value; }};\n%%\n{lines}"));
    let code = run_command(
        Command::new("gperf").args("-t -C -P -m 10 keys.gperf".split(' ')).current_dir(&project.0),
    );
    format!(
        "{code}\n{SIGNATURE} {{ const struct entry *found = in_word_set(key, len); return found ? found->value : 0; }}"
    )
}

fn ours(entries: &[(String, u16)], layout: Layout, fingerprint_bits: Option<u32>) -> String {
    let mut table = Table::packed::<u16>("table");
    table.entries(entries.iter().cloned()).layout(layout).language(Language::C);
    fingerprint_bits.into_iter().for_each(|bits| _ = table.fingerprint_bits(bits));
    format!(
        "{}\n{SIGNATURE} {{ uint16_t value; return table_get(key, len, &value) ? value : 0; }}",
        table.to_source().unwrap()
    )
}

pub fn run() {
    table("C on a Cortex-M0", &COLUMNS);
    let (project, script) =
        (Project::new("firmware-c", ""), checkout().join("examples/firmware-c/memory.ld"));
    for set in ["rust", "entities"] {
        let keys = bench_keys::strings(set);
        // Values that need all of their 16 bits, since ours would pack smaller ones.
        let step = usize::from(u16::MAX) / keys.len();
        let entries: Vec<(String, u16)> = keys.into_iter().zip((1..=u16::MAX).step_by(step)).collect();
        let queries: Vec<(String, u16)> =
            entries.iter().step_by(entries.len().div_ceil(TRACED)).cloned().collect();
        let of = |lookup: &str, checks: bool| -> Cost {
            project.write("main.c", &program(lookup, &queries, checks));
            let mut gcc = Command::new("arm-none-eabi-gcc");
            run_command(
                gcc.args(FLAGS.split(' ')).arg("-T").arg(&script).arg("main.c").current_dir(&project.0),
            );
            cost(&project.0.join("a.out"))
        };
        let empty = of(&format!("{SIGNATURE} {{ return 0; }}"), false);
        let (title, over) = (format!("{} {set}", entries.len()), |lookup: String| {
            of(&lookup, true).over(&empty, queries.len())
        });
        let peer = over(gperf(&project, &entries));
        print(title.clone(), "gperf", &peer, String::new());
        for (name, layout, bits) in [
            ("fast", Layout::Fast, None),
            ("compact", Layout::Compact, None),
            ("approx", Layout::Compact, Some(8)),
        ] {
            let cost = over(ours(&entries, layout, bits));
            let ratio = cost.flash as f64 / peer.flash as f64;
            let against = match (set, name) {
                ("rust", "fast") => at_most(ratio, 1.0),
                ("entities", "approx") => at_most(ratio, 0.075),
                ("entities", _) => at_most(ratio, 0.21),
                _ => format!("{ratio:.3}"),
            };
            print(title.clone(), name, &cost, against);
        }
    }
}
