//! The enum of `#[derive(Keywords)]`.

use super::item::{Enum, Helpers};
use super::key::Key;
use super::options::{self, Setting};
use super::tokens::{self, error};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};
use recsplit_engine::keys::Literal;
use syn::{Error, Result};

pub struct Keywords {
    pub krate: TokenStream,
    pub settings: Vec<Setting>,
    /// The name of each variant, in order, and then all aliases.
    pub keys: Vec<Key>,
    /// The variant of each key.
    pub owners: Vec<usize>,
}

const STYLES: [&str; 8] = [
    "lowercase",
    "UPPERCASE",
    "PascalCase",
    "camelCase",
    "snake_case",
    "SCREAMING_SNAKE_CASE",
    "kebab-case",
    "SCREAMING-KEBAB-CASE",
];

pub fn parse(input: &Enum) -> Result<Keywords> {
    let settings = settings(&input.helpers, &[&["rename_all", "crate"], &options::COMMON[..]].concat())?;
    let (mut krate, mut style) = (quote!(::recsplit), None);
    for setting in &settings {
        if setting.name == "crate" {
            krate = match setting.text("") {
                Ok(path) => path.parse().map_err(|_| error(&setting.tokens, "expected a path"))?,
                Err(_) => tokens::stream(setting.value("my_crate::recsplit")?),
            };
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
    let (mut keys, mut aliases) = (Vec::new(), Vec::new());
    for (number, variant) in input.variants.iter().enumerate() {
        if !matches!(variant.fields, syn::Fields::Unit) {
            return Err(Error::new_spanned(
                &variant.fields,
                "a keyword has no fields; keep other tokens in an enum of their own",
            ));
        }
        let name = variant.name.to_string().trim_start_matches("r#").to_owned();
        let mut name =
            key(style.map_or(name.clone(), |style| restyle(&name, style)), variant.name.to_token_stream());
        for setting in self::settings(&variant.helpers, &["rename", "alias"])? {
            let given = key(setting.text("\"name\"")?, tokens::stream(setting.value("")?));
            if setting.name == "rename" {
                name = given
            } else {
                aliases.push((given, number))
            }
        }
        keys.push((name, number));
    }
    let (keys, owners) = keys.into_iter().chain(aliases).unzip();
    Ok(Keywords { krate, settings, keys, owners })
}

fn settings(helpers: &Helpers, known: &[&str]) -> Result<Vec<Setting>> {
    let mut settings = Vec::new();
    for list in helpers {
        options::parse_settings(list, known, &mut settings)?;
    }
    Ok(settings)
}

/// The words of a name: `HTTPVersion2` has `HTTP` and `Version2`.
fn words(name: &str) -> Vec<String> {
    let chars: Vec<char> = name.chars().collect();
    let mut words = vec![String::new()];
    for (at, &char) in chars.iter().enumerate() {
        let after_lower = at > 0 && !chars[at - 1].is_uppercase();
        let before_lower = chars.get(at + 1).is_some_and(|next| next.is_lowercase());
        if char == '_' || char.is_uppercase() && (after_lower || before_lower) {
            words.push(String::new());
        }
        words.last_mut().into_iter().for_each(|word| word.extend((char != '_').then_some(char)));
    }
    words.retain(|word| !word.is_empty());
    words
}

fn restyle(name: &str, style: &str) -> String {
    let words = words(name);
    let capitalised = |word: &String| {
        let mut chars = word.chars();
        chars
            .next()
            .into_iter()
            .flat_map(char::to_uppercase)
            .chain(chars.flat_map(char::to_lowercase))
            .collect::<String>()
    };
    match style {
        "lowercase" => name.to_lowercase(),
        "UPPERCASE" => name.to_uppercase(),
        "PascalCase" => words.iter().map(capitalised).collect(),
        "camelCase" => words
            .iter()
            .take(1)
            .map(|it| it.to_lowercase())
            .chain(words.iter().skip(1).map(capitalised))
            .collect(),
        "snake_case" => words.join("_").to_lowercase(),
        "SCREAMING_SNAKE_CASE" => words.join("_").to_uppercase(),
        "kebab-case" => words.join("-").to_lowercase(),
        _ => words.join("-").to_uppercase(),
    }
}
