//! The `recsplit(...)` options.

use super::key::Key;
use super::tokens::{Tokens, error, flatten, inside, is_punct, is_word, split_commas};
use proc_macro2::{Delimiter, TokenTree};
use recsplit_engine::keys::{KeyList, Literal};
use recsplit_engine::ranges::Duplicates;
use recsplit_engine::table::{Layout, Options};
use syn::Result;

/// The options of every macro that builds an index.
pub const COMMON: [&str; 6] =
    ["ignore_ascii_case", "layout", "leaf_size", "bucket_size", "allow_slow", "link_section"];

const DEFAULT_FINGERPRINT_BITS: u32 = 8;

/// `name` or `name = value`.
#[derive(Clone)]
pub struct Setting {
    pub name: String,
    pub tokens: Vec<TokenTree>,
}

impl Setting {
    pub fn value(&self, example: &str) -> Result<Tokens<'_>> {
        match &self.tokens[..] {
            [_, equals, value @ ..] if is_punct(equals, '=') && !value.is_empty() => Ok(value),
            _ => Err(self.expected(example)),
        }
    }

    fn expected(&self, example: &str) -> syn::Error {
        error(&self.tokens, format!("expected `{} = {example}`", self.name))
    }

    /// A value that is a literal.
    fn literal<T>(&self, example: &str, convert: impl Fn(Literal<'static>) -> Option<T>) -> Result<T> {
        let key = Key::parse(self.value(example)?).ok();
        key.and_then(|key| convert(key.literal)).ok_or_else(|| self.expected(example))
    }

    pub fn text(&self, example: &str) -> Result<String> {
        self.literal(example, |it| if let Literal::Text(text) = it { Some(text.into_owned()) } else { None })
    }

    fn number<T: TryFrom<u128>>(&self, example: &str) -> Result<T> {
        self.literal(example, |it| if let Literal::Int(word, _) = it { word.try_into().ok() } else { None })
    }

    pub fn flag(&self) -> Result<bool> {
        match self.tokens.len() {
            1 => Ok(true),
            _ => self.literal("true", |it| if let Literal::Bool(bool) = it { Some(bool) } else { None }),
        }
    }
}

/// Parses the settings between an attribute's parentheses, and adds them to `settings`.
pub fn parse_settings(tokens: Tokens<'_>, known: &[&str], settings: &mut Vec<Setting>) -> Result<()> {
    for part in split_commas(&flatten(tokens)) {
        let Some(first) = part.first() else { return Err(error(tokens, "there is a comma too many")) };
        let name = first.to_string();
        if !known.contains(&name.as_str()) {
            return Err(error(
                &part[..1],
                format!("unknown option `{name}`; the options are `{}`", known.join("`, `")),
            ));
        } else if name != "alias" && settings.iter().any(|setting| setting.name == name) {
            return Err(error(part, format!("`{name}` is given twice; remove one")));
        }
        settings.push(Setting { name, tokens: part.to_vec() });
    }
    Ok(())
}

/// Takes each `#![recsplit(...)]` from the front of `tokens`, and gives the rest.
pub fn parse_inner<'a>(
    mut tokens: Tokens<'a>,
    known: &[&str],
    settings: &mut Vec<Setting>,
) -> Result<Tokens<'a>> {
    while let [hash, bang, body, rest @ ..] = tokens {
        if !is_punct(hash, '#') || !is_punct(bang, '!') {
            break;
        }
        let attribute = flatten(&inside(body, Delimiter::Bracket).unwrap_or_default());
        let list = match &attribute[..] {
            [name, ..] if !is_word(name, "recsplit") => break,
            [_, list] => inside(list, Delimiter::Parenthesis),
            _ => None,
        };
        let list = list.ok_or_else(|| error(&tokens[..3], "expected `#![recsplit(...)]`"))?;
        parse_settings(&list, known, settings)?;
        tokens = rest;
    }
    Ok(tokens)
}

/// Applies the settings one by one, so that an error points at the one that causes it.
pub fn apply(settings: &[Setting], mut options: Options, keys: &KeyList) -> Result<Options> {
    for setting in settings {
        match setting.name.as_str() {
            "ignore_ascii_case" => options.ignore_ascii_case = setting.flag()?,
            "allow_slow" => options.allow_slow = setting.flag()?,
            "leaf_size" => options.leaf_size = Some(setting.number("8")?),
            "bucket_size" => options.bucket_size = Some(setting.number("100")?),
            "fingerprint_bits" => options.fingerprint_bits = Some(setting.number("8")?),
            "link_section" => options.link_section = Some(setting.text("\".tables\"")?),
            "layout" => {
                const CHOICES: &str = "fast`, `layout = fastest` or `layout = compact";
                options.layout = Some(match setting.value(CHOICES)? {
                    [word] if is_word(word, "fast") => Layout::Fast,
                    [word] if is_word(word, "fastest") => Layout::Fastest,
                    [word] if is_word(word, "compact") => Layout::Compact,
                    _ => return Err(setting.expected(CHOICES)),
                });
            }
            _ => {}
        }
        options.check(keys).map_err(|problem| error(&setting.tokens, problem))?;
    }
    Ok(options)
}

/// The settings that start a table of this type, its default options, and its entries.
pub fn of_table<'a>(type_name: &TokenTree, input: Tokens<'a>) -> Result<(Vec<Setting>, Options, Tokens<'a>)> {
    let name = type_name.to_string();
    let approximate = name.starts_with("Approx");
    let own: &[&str] = if approximate { &["fingerprint_bits", "duplicates"] } else { &["duplicates"] };
    let mut settings = Vec::new();
    let rest = parse_inner(input, &[own, &COMMON].concat(), &mut settings)?;
    let defaults = Options {
        ordered: name.starts_with("Ordered"),
        fingerprint_bits: approximate.then_some(DEFAULT_FINGERPRINT_BITS),
        ..Options::default()
    };
    Ok((settings, defaults, rest))
}

pub fn ignores_case(settings: &[Setting]) -> Result<bool> {
    settings.iter().find(|setting| setting.name == "ignore_ascii_case").map_or(Ok(false), Setting::flag)
}

/// What becomes of equal keys, or of ranges that overlap.
pub fn duplicates(settings: &[Setting]) -> Result<Duplicates> {
    const CHOICES: &str = "keep_first` or `duplicates = keep_last";
    let Some(setting) = settings.iter().find(|setting| setting.name == "duplicates") else {
        return Ok(Duplicates::Error);
    };
    match setting.value(CHOICES)? {
        [word] if is_word(word, "error") => Ok(Duplicates::Error),
        [word] if is_word(word, "keep_first") => Ok(Duplicates::KeepFirst),
        [word] if is_word(word, "keep_last") => Ok(Duplicates::KeepLast),
        _ => Err(setting.expected(CHOICES)),
    }
}

/// The options that start a range table, what it does with overlaps, and its entries.
pub fn of_ranges(input: Tokens<'_>) -> Result<(Options, Duplicates, Tokens<'_>)> {
    let mut settings = Vec::new();
    let rest = parse_inner(input, &["layout", "duplicates", "link_section"], &mut settings)?;
    let policy = duplicates(&settings)?;
    Ok((apply(&settings, Options::default(), &KeyList::default())?, policy, rest))
}
