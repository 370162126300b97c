//! A table of each form with all of its bytes in one link section, for a test to overwrite.

use recsplit_build::{Error, Layout, Table, source::Source};

fn source<S: Source>(table: &mut Table<S>, layout: Layout) -> Result<String, Error> {
    table.layout(layout).link_section(".tables").visibility("").to_source()
}

pub fn write() -> Result<(), Error> {
    let mut blocks = Vec::new();
    for layout in [Layout::Fast, Layout::Compact] {
        for (count, width, is_ordered) in [
            (30, 2, false),
            (60, 12, false),
            (60, 40, false),
            (600, 70, false),
            (600, 4, false),
            (300, 9, true),
        ] {
            let keys: Vec<String> = (0..count).map(|it| format!("{it:é<0$}", 2 + it % width / 2)).collect();
            let mut table = Table::packed::<(&str, char)>("T");
            table.entries(keys.iter().map(|key| (key, (&key[..1], 'é')))).ordered(is_ordered);
            let each = format!("for key in {keys:?}");
            let exact = source(&mut table, layout)?;
            blocks.push(format!(
                "{exact} {each} {{ show((T.get(key), T.get_key(key))); }} T.entries().for_each(show);"
            ));
            if count > 100 && !is_ordered {
                blocks.push(format!(
                    "{} {each} {{ show(T.get(key)); }}",
                    source(table.fingerprint_bits(8), layout)?
                ));
            }
        }
        for step in [1, 999] {
            let (mut keys, mut ranges) = (Table::packed::<&str>("T"), Table::packed::<&str>("T"));
            for key in (0..400u32).map(|it| it * step) {
                keys.entry(key, "a");
                ranges.range(2 * key..=2 * key, ["a", "b"][key as usize % 2]);
            }
            let each = format!("for key in (0..{}).step_by({step}) {{ show(T.get(&key)); }}", 800 * step);
            blocks.extend([source(&mut keys, layout)? + &each, source(&mut ranges, layout)? + &each]);
        }
    }
    let program: String = blocks.iter().map(|block| format!("{{\n{block}\n}}\n")).collect();
    crate::write("placed.rs", &format!("{{ {program} }}"));
    Ok(())
}
