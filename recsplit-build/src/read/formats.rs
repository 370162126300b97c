//! Takes a file to the reader of its format.

use super::collect::Collector;
use super::document::Document;
use super::request::{Format, Request};
use crate::Error;

pub fn read(
    format: Format,
    request: &Request,
    document: &Document,
    collector: &mut Collector<'_>,
) -> Result<(), Error> {
    match format {
        Format::Words => super::words::read(request, document, collector),
        #[cfg(feature = "csv")]
        Format::Delimited => super::delimited::read(request, document, collector),
        #[cfg(feature = "json")]
        Format::Json => super::json::read(request, document, collector),
        #[cfg(feature = "json")]
        Format::JsonLines => super::json::read_lines(request, document, collector),
        format => {
            let feature = if format == Format::Delimited { "csv" } else { "json" };
            let message = format!("reading this needs the feature `{feature}` of recsplit-build");
            Err(Error::option(message).at(request.path.display()))
        }
    }
}
