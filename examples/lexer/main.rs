//! Tokenises a Rust source file: its own, or the one named.
//!
//! `cargo run --release --example lexer [FILE]`
//!
//! Two range sets know the characters of identifiers. Each was written like this, from the Unicode Character Database,
//! whose notice is in `LICENSE-UNICODE` beside them:
//!
//! ```sh
//! recsplit gen DerivedCoreProperties.txt --inline-comment '#' --delimiter ';' --no-header --ragged \
//!     --where 2=XID_Start --key 1:hex-char --range-table --name XID_START -o xid_start.rs
//! ```

mod xid_continue;
mod xid_start;

use recsplit::{Keywords, Map, recsplit_map};
use std::io::{self, Write};
use std::process::ExitCode;
use xid_continue::XID_CONTINUE;
use xid_start::XID_START;

#[derive(Keywords, Clone, Copy, Debug, PartialEq)]
#[recsplit(rename_all = "lowercase")]
#[rustfmt::skip]
enum Keyword {
    As, Async, Await, Break, Const, Continue, Crate, Dyn, Else, Enum, Extern, False, Fn, For, If, Impl, In,
    Let, Loop, Match, Mod, Move, Mut, Pub, Ref, Return, Static, Struct, Super, Trait, True, Type, Unsafe,
    Use, Where, While,
    #[recsplit(rename = "self")] SelfValue,
    #[recsplit(rename = "Self")] SelfType,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Keyword(Keyword),
    Reserved,
    Primitive,
    Identifier,
    Lifetime,
    Number,
    Text,
    Char,
    Comment,
    Punctuation,
}

/// The other words that a highlighter sets apart.
static WORDS: Map<&str, Kind> = recsplit_map! {
    "abstract" | "become" | "box" | "do" | "final" | "gen" | "macro" => Kind::Reserved,
    "override" | "priv" | "try" | "typeof" | "unsized" | "virtual" | "yield" => Kind::Reserved,
    "u8" | "u16" | "u32" | "u64" | "u128" | "usize" | "f32" | "f64" => Kind::Primitive,
    "i8" | "i16" | "i32" | "i64" | "i128" | "isize" | "bool" | "char" | "str" => Kind::Primitive,
};

static OPERATORS: recsplit::Set<&str> = recsplit::recsplit_set! {
    "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "<<", ">>", "..", "..=", "...",
    "+=", "-=", "*=", "/=", "%=", "^=", "&=", "|=", "<<=", ">>=",
};

fn word_len(text: &str) -> usize {
    text.find(|it: char| !XID_CONTINUE.contains(&it)).unwrap_or(text.len())
}

/// The length of a literal that starts with `quote`, with its escapes.
fn quoted_len(text: &str, quote: char) -> usize {
    let mut chars = text.char_indices().skip(1);
    while let Some((at, char)) = chars.next() {
        match char {
            '\\' => _ = chars.next(),
            _ if char == quote => return at + 1,
            _ => {}
        }
    }
    text.len()
}

fn block_comment_len(text: &str) -> usize {
    let (mut depth, mut at) = (0, 0);
    while let Some(pair) = text.as_bytes().get(at..at + 2) {
        let step = i32::from(pair == b"/*") - i32::from(pair == b"*/");
        (depth, at) = (depth + step, at + if step == 0 { 1 } else { 2 });
        if depth == 0 {
            return at;
        }
    }
    text.len()
}

fn number_len(text: &str) -> usize {
    let len = word_len(text);
    let is_exponent = text[..len].ends_with(['e', 'E']) && !text.starts_with("0x");
    match text.as_bytes()[len..] {
        [b'.', b'0'..=b'9', ..] => len + 1 + number_len(&text[len + 1..]),
        [b'+' | b'-', b'0'..=b'9', ..] if is_exponent => len + 1 + word_len(&text[len + 1..]),
        _ => len,
    }
}

/// A word, or the literal that it is the prefix of.
fn word(text: &str) -> (Kind, usize) {
    let (word, rest) = text.split_at(word_len(text));
    let hashes = rest.len() - rest.trim_start_matches('#').len();
    let (kind, more) = match (word, rest[hashes..].chars().next()) {
        ("r" | "br" | "cr", Some('"')) => {
            let end = format!("\"{}", &rest[..hashes]);
            (Kind::Text, rest[hashes + 1..].find(&end).map_or(rest.len(), |at| at + 2 * end.len()))
        }
        ("r", _) if hashes == 1 => (Kind::Identifier, 1 + word_len(&rest[1..])),
        ("b" | "c", Some('"')) if hashes == 0 => (Kind::Text, quoted_len(rest, '"')),
        ("b", Some('\'')) if hashes == 0 => (Kind::Char, quoted_len(rest, '\'')),
        _ => match Keyword::from_keyword(word) {
            Some(keyword) => (Kind::Keyword(keyword), 0),
            None => (WORDS.get(word).copied().unwrap_or(Kind::Identifier), 0),
        },
    };
    (kind, word.len() + more)
}

fn token(text: &str, first: char) -> (Kind, usize) {
    match first {
        '/' if text.starts_with("//") => (Kind::Comment, text.find('\n').unwrap_or(text.len())),
        '/' if text.starts_with("/*") => (Kind::Comment, block_comment_len(text)),
        '"' => (Kind::Text, quoted_len(text, '"')),
        '\'' => match 1 + word_len(&text[1..]) {
            len @ 2.. if !text[len..].starts_with('\'') => (Kind::Lifetime, len),
            _ => (Kind::Char, quoted_len(text, '\'')),
        },
        '0'..='9' => (Kind::Number, number_len(text)),
        _ if XID_START.contains(&first) || first == '_' => word(text),
        _ => {
            let is_operator = |&len: &usize| text.get(..len).is_some_and(|it| OPERATORS.contains(it));
            (Kind::Punctuation, [3, 2].into_iter().find(is_operator).unwrap_or(first.len_utf8()))
        }
    }
}

fn tokens(mut text: &str) -> impl Iterator<Item = (Kind, &str)> {
    std::iter::from_fn(move || {
        text = text.trim_start_matches(|it: char| it.is_whitespace() || it == '\u{feff}');
        let (kind, len) = token(text, text.chars().next()?);
        let (token, rest) = text.split_at(len);
        text = rest;
        Some((kind, token))
    })
}

fn print(source: &str) -> io::Result<()> {
    let mut output = io::BufWriter::new(io::stdout().lock());
    let (mut count, mut keywords) = (0, 0);
    for (kind, text) in tokens(source) {
        count += 1;
        keywords += usize::from(matches!(kind, Kind::Keyword(_)));
        writeln!(output, "{:<20} {}", format!("{kind:?}"), text.replace('\n', "\\n"))?;
    }
    writeln!(output, "{count} tokens, of which {keywords} are keywords")?;
    output.flush()
}

fn main() -> ExitCode {
    let source = match std::env::args_os().nth(1) {
        None => Ok(include_str!("main.rs").to_owned()),
        Some(path) => std::fs::read_to_string(&path)
            .map_err(|error| io::Error::other(format!("{}: {error}", path.to_string_lossy()))),
    };
    match source.and_then(|source| print(&source)) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

#[test]
fn tells_keywords_from_what_only_looks_like_them() {
    let source =
        r###"fn r#fn<'a>(yield: u8) /* if /* in */ as */ -> Self { r#"let"#; '\''; 1.5e-3..=b'x' }"###;
    let found: Vec<(Kind, &str)> =
        tokens(source).filter(|&(kind, text)| kind != Kind::Punctuation || text.len() > 1).collect();
    let expected = [
        (Kind::Keyword(Keyword::Fn), "fn"),
        (Kind::Identifier, "r#fn"),
        (Kind::Lifetime, "'a"),
        (Kind::Reserved, "yield"),
        (Kind::Primitive, "u8"),
        (Kind::Comment, "/* if /* in */ as */"),
        (Kind::Punctuation, "->"),
        (Kind::Keyword(Keyword::SelfType), "Self"),
        (Kind::Text, r##"r#"let"#"##),
        (Kind::Char, r"'\''"),
        (Kind::Number, "1.5e-3"),
        (Kind::Punctuation, "..="),
        (Kind::Char, "b'x'"),
    ];
    assert_eq!(found, expected);
}

#[test]
fn an_identifier_may_hold_an_accent_but_no_fraction() {
    let found: Vec<(Kind, &str)> = tokens("cafe\u{301}_2 名½").collect();
    assert_eq!(
        found,
        [(Kind::Identifier, "cafe\u{301}_2"), (Kind::Identifier, "名"), (Kind::Punctuation, "½")]
    );
}
