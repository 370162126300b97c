//! The arms of a `match`.

use super::grammar;
use super::key::Key;
use super::pattern::{self, Alternative, Name, Pattern};
use super::tokens::{Tokens, attribute_names, error, find_arrow, is_punct, is_word, split_attributes};
use syn::Result;

pub struct Arm<'a> {
    pub attributes: Tokens<'a>,
    /// As it is written.
    pub pattern: Tokens<'a>,
    pub alternatives: Vec<Alternative>,
    pub guard: Option<Tokens<'a>>,
    pub body: Tokens<'a>,
}

impl Arm<'_> {
    pub fn keys(&self) -> impl Iterator<Item = &Key> {
        self.patterns().filter_map(|it| if let Pattern::Key(key) = it { Some(key) } else { None })
    }

    pub fn patterns(&self) -> impl Iterator<Item = &Pattern> {
        self.alternatives.iter().map(|it| &it.pattern)
    }

    pub fn has_attribute(&self, names: &[&str]) -> bool {
        attribute_names(self.attributes).any(|(name, _)| names.contains(&name.as_str()))
    }

    /// Whatever may be a binding.
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.alternatives.iter().flat_map(Alternative::names)
    }

    pub fn borrows(&self) -> bool {
        self.names().any(|name| name.by_ref.is_some())
    }

    /// Whether it may be compiled out.
    pub fn is_gated(&self) -> bool {
        self.has_attribute(&["cfg", "cfg_attr"])
    }
}

/// Why there are no arms.
pub enum Failure {
    Wrong(syn::Error),
    /// Syn does not know the syntax, which the compiler may.
    Unknown(syn::Error),
}

pub fn parse(mut tokens: Tokens<'_>) -> std::result::Result<Vec<Arm<'_>>, Failure> {
    let mut arms = Vec::new();
    while !tokens.is_empty() {
        let (attributes, arm) = split_attributes(tokens);
        let incomplete = || error(tokens, "this arm is not complete; write `pattern => expression`");
        let arrow = find_arrow(arm).filter(|&arrow| arrow + 2 < arm.len());
        let (head, rest) = arm.split_at(arrow.ok_or_else(|| Failure::Wrong(incomplete()))?);
        let (arm, rest) = one(attributes, head, &rest[2..]).map_err(Failure::Unknown)?;
        arms.push(arm);
        tokens = rest;
    }
    Ok(arms)
}

/// The arm whose pattern and guard are `head`, and what follows it.
fn one<'a>(attributes: Tokens<'a>, head: Tokens<'a>, rest: Tokens<'a>) -> Result<(Arm<'a>, Tokens<'a>)> {
    let (pattern, guard) = match head.iter().position(|token| is_word(token, "if")) {
        Some(at) => (&head[..at], Some(&head[at + 1..])),
        None => (head, None),
    };
    guard.map(grammar::expression).transpose()?;
    let (body, rest) = rest.split_at(grammar::body_len(rest)?);
    let comma = rest.first().is_some_and(|next| is_punct(next, ','));
    let arm = Arm { attributes, pattern, alternatives: pattern::parse(pattern)?, guard, body };
    Ok((arm, &rest[usize::from(comma)..]))
}
