//! The enum of `#[derive(Keywords)]`.

use super::item::{Enum, Helpers};
use super::key::Key;
use super::options::{self, Setting};
use super::style::{restyle, STYLES};
use super::tokens::{self, error, flatten, inside, is_word, split_commas};
use proc_macro2::{Delimiter, TokenStream};
use quote::ToTokens;
use recsplit_engine::keys::Literal;
use syn::{Error, Result};

pub struct Keywords {
    pub krate: Option<TokenStream>,
    pub settings: Vec<Setting>,
    pub traits: Vec<Trait>,
    /// The name of each variant, and whether it is no keyword.
    pub names: Vec<String>,
    pub skipped: Vec<bool>,
    /// The names of the keywords, and then all aliases.
    pub keys: Vec<Key>,
    /// The variant of each key.
    pub owners: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Trait {
    FromStr,
    Display,
    AsRef,
    TryFromBytes,
}

const TRAITS: [(&str, Trait); 4] = [
    ("FromStr", Trait::FromStr),
    ("Display", Trait::Display),
    ("AsRef", Trait::AsRef),
    ("TryFromBytes", Trait::TryFromBytes),
];

pub fn parse(input: &Enum) -> Result<Keywords> {
    let settings =
        settings(&input.helpers, &[&["rename_all", "derive", "crate"], &options::COMMON[..]].concat())?;
    let (mut krate, mut style, mut traits) = (None, None, Vec::new());
    for setting in &settings {
        if setting.name == "crate" {
            krate = Some(match setting.text("") {
                Ok(path) => path.parse().map_err(|_| error(&setting.tokens, "expected a path"))?,
                Err(_) => tokens::stream(setting.value("my_crate::recsplit")?),
            });
        } else if setting.name == "derive" {
            traits = parse_traits(setting)?;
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
    Ok(Keywords { krate, settings, traits, names, skipped, keys, owners })
}

fn parse_traits(setting: &Setting) -> Result<Vec<Trait>> {
    let expected =
        "expected `derive(...)` with any of `FromStr`, `Display`, `AsRef` and `TryFromBytes`, each once";
    let list = setting
        .tokens
        .last()
        .filter(|_| setting.tokens.len() == 2)
        .and_then(|it| inside(it, Delimiter::Parenthesis));
    let mut traits = Vec::new();
    for name in split_commas(&flatten(&list.ok_or_else(|| error(&setting.tokens, expected))?)) {
        let known = TRAITS.iter().find(|known| matches!(name, [word] if is_word(word, known.0)));
        traits.push(known.filter(|known| !traits.contains(&known.1)).ok_or_else(|| error(name, expected))?.1);
    }
    Ok(traits)
}

fn settings(helpers: &Helpers, known: &[&str]) -> Result<Vec<Setting>> {
    let mut settings = Vec::new();
    for list in helpers {
        options::parse_settings(list, known, &mut settings)?;
    }
    Ok(settings)
}
