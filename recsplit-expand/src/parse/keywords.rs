//! The enum of `#[derive(Keywords)]`.

use super::item::{Enum, Helpers};
use super::key::Key;
use super::options::{self, Setting};
use super::style::{STYLES, restyle};
use super::tokens::{self, error, flatten, inside, is_punct, is_word, split_commas};
use proc_macro2::{Delimiter, TokenStream};
use quote::ToTokens;
use recsplit_engine::keys::Literal;
use syn::{Error, Result, Visibility};

pub struct Keywords {
    pub krate: Option<TokenStream>,
    pub traits: Vec<Trait>,
    /// The name of each variant, and whether it is no keyword.
    pub names: Vec<String>,
    pub skipped: Vec<bool>,
    /// The names of the keywords, and then all aliases.
    pub keys: Vec<Key>,
    /// The variant of each key.
    pub owners: Vec<usize>,
}

/// The enum's inherent items, and who sees them.
pub struct Interface {
    pub items: Vec<Item>,
    pub visibility: TokenStream,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Item {
    FromKeyword,
    FromKeywordBytes,
    AsStr,
    Variants,
}

const ITEMS: [(&str, Item); 4] = [
    ("from_keyword", Item::FromKeyword),
    ("from_keyword_bytes", Item::FromKeywordBytes),
    ("as_str", Item::AsStr),
    ("VARIANTS", Item::Variants),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Trait {
    FromStr,
    TryFromStr,
    TryFromBytes,
    Display,
    AsRef,
    IntoStaticStr,
}

const TRAITS: [(&str, Trait); 6] = [
    ("FromStr", Trait::FromStr),
    ("TryFromStr", Trait::TryFromStr),
    ("TryFromBytes", Trait::TryFromBytes),
    ("Display", Trait::Display),
    ("AsRef", Trait::AsRef),
    ("IntoStaticStr", Trait::IntoStaticStr),
];

const ENUM_OPTIONS: [&str; 5] = ["rename_all", "derive", "items", "visibility", "crate"];

impl Interface {
    /// That of an enum with no options.
    pub fn usual(input: &Enum) -> Self {
        let items = vec![Item::FromKeyword, Item::AsStr, Item::Variants];
        Self { items, visibility: input.visibility.to_token_stream() }
    }

    pub fn parse(input: &Enum, settings: &[Setting]) -> Result<Self> {
        let mut interface = Self::usual(input);
        for setting in settings {
            match setting.name.as_str() {
                "items" => interface.items = choices(setting, &ITEMS)?,
                "visibility" => interface.visibility = visibility(setting)?,
                _ => {}
            }
        }
        Ok(interface)
    }
}

pub fn parse(input: &Enum, settings: &[Setting]) -> Result<Keywords> {
    let (mut krate, mut style, mut traits) = (None, None, Vec::new());
    for setting in settings {
        if setting.name == "crate" {
            krate = Some(match setting.text("") {
                Ok(path) => path.parse().map_err(|_| error(&setting.tokens, "expected a path"))?,
                Err(_) => tokens::stream(setting.value("my_crate::recsplit")?),
            });
        } else if setting.name == "derive" {
            traits = choices(setting, &TRAITS)?;
        } else if setting.name == "rename_all" {
            let name = setting.text("\"snake_case\"")?;
            let unknown = || {
                error(
                    &setting.tokens,
                    format!("unknown style {name:?}; the styles are \"{}\"", STYLES.join("\", \"")),
                )
            };
            style = Some(STYLES.into_iter().find(|&style| style == name).ok_or_else(unknown)?);
        }
    }

    let key = |text: String, tokens: TokenStream| Key {
        literal: Literal::Text(text.into()),
        tokens,
        calls: Vec::new(),
    };
    let (mut names, mut skipped, mut keys, mut aliases) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (number, variant) in input.variants.iter().enumerate() {
        let own = self::settings(&variant.helpers, &["rename", "alias", "skip"])?;
        let skip = own.iter().find(|setting| setting.name == "skip").map_or(Ok(false), Setting::flag)?;
        if !skip && !matches!(variant.fields, syn::Fields::Unit) {
            let message = "a keyword has no fields; mark any other variant `#[recsplit(skip)]`";
            return Err(Error::new_spanned(&variant.fields, message));
        }
        let name = variant.name.to_string().trim_start_matches("r#").to_owned();
        let (mut name, mut place) =
            (style.map_or(name.clone(), |style| restyle(&name, style)), variant.name.to_token_stream());
        for setting in own.iter().filter(|setting| setting.name != "skip") {
            let given = (setting.text("\"name\"")?, tokens::stream(setting.value("")?));
            if setting.name == "rename" {
                (name, place) = given;
            } else if skip {
                return Err(error(&setting.tokens, "a skipped variant is never found, so it has no alias"));
            } else {
                aliases.push((key(given.0, given.1), number));
            }
        }
        keys.extend((!skip).then(|| (key(name.clone(), place), number)));
        names.push(name);
        skipped.push(skip);
    }
    let (keys, owners) = keys.into_iter().chain(aliases).unzip();
    Ok(Keywords { krate, traits, names, skipped, keys, owners })
}

/// What a setting lists in parentheses.
fn choices<T: Copy + PartialEq>(setting: &Setting, known: &[(&str, T)]) -> Result<Vec<T>> {
    let names: Vec<&str> = known.iter().map(|known| known.0).collect();
    let expected =
        format!("expected `{}(...)` with any of `{}`, each once", setting.name, names.join("`, `"));
    let list = setting
        .tokens
        .last()
        .filter(|_| setting.tokens.len() == 2)
        .and_then(|it| inside(it, Delimiter::Parenthesis));
    let mut chosen = Vec::new();
    for name in split_commas(&flatten(&list.ok_or_else(|| error(&setting.tokens, &expected))?)) {
        let found = known.iter().find(|known| matches!(name, [word] if is_word(word, known.0)));
        chosen
            .push(found.filter(|found| !chosen.contains(&found.1)).ok_or_else(|| error(name, &expected))?.1);
    }
    Ok(chosen)
}

/// It may be nothing, as a `$vis` fragment is for a private item.
fn visibility(setting: &Setting) -> Result<TokenStream> {
    match &setting.tokens[..] {
        [_, equals, value @ ..]
            if is_punct(equals, '=') && syn::parse2::<Visibility>(tokens::stream(value)).is_ok() =>
        {
            Ok(tokens::stream(value))
        }
        _ => Err(error(&setting.tokens, "expected a visibility, as in `visibility = pub(crate)`")),
    }
}

pub fn enum_settings(input: &Enum) -> Result<Vec<Setting>> {
    settings(&input.helpers, &[&ENUM_OPTIONS[..], &options::COMMON].concat())
}

fn settings(helpers: &Helpers, known: &[&str]) -> Result<Vec<Setting>> {
    let mut settings = Vec::new();
    for list in helpers {
        options::parse_settings(list, known, &mut settings)?;
    }
    Ok(settings)
}
