//! Rewrites the functions of our own templates, word by word, for C89 and for the middle of a stranger's program.
//!
//! The templates already declare their variables at the start of a block. What is left is C99's types and wide literals, and
//! names such as `first` or `state`, which the program may have as macros. Those get the prefix `rs_`.

/// The words in small letters that are not our own names.
const KEPT: &str = "char const defined do else endif for if ifdef int pgm_read_word return size_t sizeof static struct typedef \
    unsigned void while";

/// A template with `own_` and `OWN_` as they are in the file.
pub fn named(template: &str, name: &str) -> String {
    let (lower, upper) = (format!("recsplit_{name}_"), format!("RECSPLIT_{}_", name.to_ascii_uppercase()));
    template.replace("own_", &lower).replace("OWN_", &upper).replace("TABLE_", &upper)
}

pub fn rewrite(code: &str, name: &str) -> String {
    let (mut rewritten, mut rest) = (String::new(), code);
    let is_in_word = |it: char| it.is_ascii_alphanumeric() || it == '_';
    while !rest.is_empty() {
        let len = match rest.find(|it| !is_in_word(it)).unwrap_or(rest.len()) {
            0 if rest.starts_with("/*") => rest.find("*/").expect("a template closes its comments"),
            0 if rest.starts_with('"') => 2 + rest[1..].find('"').expect("a template closes its strings"),
            len => len.max(1),
        };
        let token;
        (token, rest) = rest.split_at(len);
        rewritten += &word(token, name);
    }
    rewritten
}

fn word(word: &str, name: &str) -> String {
    let hex = word.strip_prefix("0x").and_then(|it| it.strip_suffix('u'));
    match (word, hex) {
        (_, Some(digits)) if digits.len() > 8 => {
            let (high, low) = digits.split_at(digits.len() - 8);
            named(&format!("OWN_WIDE(0x{high}u, 0x{low}u)"), name)
        }
        ("inline", _) => named("OWN_INLINE", name),
        ("uint32_t" | "uint64_t", _) => named(&format!("own_{}", word.trim_end_matches("_t")), name),
        ("uint16_t", _) => "unsigned short".into(),
        ("bool", _) => "int".into(),
        ("true", _) => "1".into(),
        ("false", _) => "0".into(),
        _ if !word.starts_with(|it: char| it.is_ascii_lowercase()) => word.into(),
        _ if word.starts_with("recsplit_") || KEPT.split(' ').any(|it| it == word) => word.into(),
        _ => format!("rs_{word}"),
    }
}

#[test]
fn comments_and_keywords_stay() {
    assert_eq!(
        rewrite(
            "/* a bool */\nstatic inline bool recsplit_t_a(uint32_t len) { return len * 0x123456789u + 0xau; }",
            "t"
        ),
        "/* a bool */\nstatic RECSPLIT_T_INLINE int recsplit_t_a(recsplit_t_uint32 rs_len) \
         { return rs_len * RECSPLIT_T_WIDE(0x1u, 0x23456789u) + 0xau; }"
    );
}
