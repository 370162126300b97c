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

mod declarations;
mod keywords;
mod output;
mod sections;
mod settings;
mod text;
mod word_list;

pub use output::Paths;
pub use settings::Settings;

use crate::Error;
use sections::Input;

/// The code for an input. The flags' `settings` prevail over its declarations.
pub fn generate(bytes: &[u8], mut settings: Settings, paths: Paths<'_>) -> Result<Vec<u8>, Error> {
    let input = Input::new(bytes, paths.input)?;
    let sections = input.sections(settings.struct_type);
    let declarations = declarations::read(&input, &sections.declarations, &mut settings)?;
    let keywords = keywords::read(&input, &sections.keywords, &settings)?;
    let list = word_list::WordList::new(&input, &keywords, &settings)?;
    let code = output::file(&declarations, &list, sections.code.as_ref(), &settings, paths);
    Ok(text::bytes_of(&code))
}
