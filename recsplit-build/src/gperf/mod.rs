//! `recsplit gperf`: from gperf's input to C with gperf's interface, over one of our tables.
//!
//! ```text
//! bytes ──sections──► declarations, keywords and code ──word_list──► a table, and its keywords in order ──output──► C
//! ```
//!
//! The command's flags and the input's declarations both fill one `Settings`. The lookup itself is that of a C header, which
//! `standalone::c89` adapts.
//!
//! The reading follows gperf's manual, and where gperf 3.1 behaves otherwise, that behaviour, since real inputs rely on it.
//! The user's code may be in any encoding, so in this folder each `char` of a text stands for one byte.

mod declarations;
mod keywords;
mod output;
mod sections;
mod settings;
mod word_list;

pub use settings::Settings;

use crate::Error;
use sections::Input;
use std::path::Path;

/// The files that `#line` names. `None` is standard input or output.
#[derive(Clone, Copy, Debug, Default)]
pub struct Paths<'a> {
    /// That of the input.
    pub input: Option<&'a Path>,
    /// That of the output.
    pub output: Option<&'a Path>,
}

/// The code for an input. The flags' `settings` prevail over its declarations.
pub fn generate(bytes: &[u8], mut settings: Settings, paths: Paths<'_>) -> Result<Vec<u8>, Error> {
    let input = Input::new(bytes, paths.input)?;
    let sections = input.sections(settings.struct_type);
    let declarations = declarations::read(&input, &sections.declarations, &mut settings)?;
    let keywords = keywords::read(&input, &sections.keywords, &settings)?;
    let list = word_list::WordList::new(&input, &keywords, &settings)?;
    let code = output::file(&declarations, &list, sections.code.as_ref(), &settings, paths);
    Ok(bytes_of(&code))
}

fn text_of(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

fn bytes_of(text: &str) -> Vec<u8> {
    text.chars().map(|it| it as u8).collect()
}

/// For a message.
fn quoted(text: &str) -> String {
    recsplit_engine::quoted(&bytes_of(text))
}
