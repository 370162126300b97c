//! Files that the build script writes on the host, and a test again on its own target.

use recsplit_build::{Language, Layout, Table};

pub fn files() -> String {
    let mut files = String::new();
    for (layout, language) in
        [(Layout::Fast, Language::Rust), (Layout::Fastest, Language::C), (Layout::Compact, Language::C)]
    {
        let (mut names, mut numbers) = (Table::packed::<(u64, &str)>("NAMES"), Table::set("NUMBERS"));
        names
            .entries((0..300).map(|it| (format!("A name that ends in {it}"), (it << 30, "text"))))
            .ignore_ascii_case(true);
        numbers.entries((-40..40).map(|it: i64| it << 28));
        files += &names.layout(layout).standalone(true).language(language).to_source().unwrap();
        files += &numbers.layout(layout).standalone(true).language(language).to_source().unwrap();
    }
    files
}
