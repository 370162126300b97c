//! What every table builder has.

use super::source::{self, Source};
use crate::Error;
use crate::audience::Audience;
use crate::built::Built;
use crate::emit::{self, Code, Declaration};
use crate::flags::{Flags, LAYOUTS, POLICIES, name_of};
use crate::output::write_atomically;
use crate::rows::{Values, names};
use crate::standalone::{self, Language};
use recsplit_engine::emit::Items;
use recsplit_engine::notice::in_build_script;
use recsplit_engine::ranges::Duplicates;
use recsplit_engine::table::{Layout, Options};
use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::Path;

/// Builds a table and writes it as Rust source, or as a C header.
///
/// Start with [`map`](Table::map), [`set`](Table::set), [`packed`](Table::packed) or `from_file`, and end with
/// [`write`](Table::write), which reports whatever was wrong on the way. Nothing panics.
///
/// ```
/// use recsplit_build::Table;
///
/// let mut methods = Table::set("METHODS");
/// methods.entry("get").entry("put").ordered(true).ignore_ascii_case(true);
/// assert!(methods.to_source()?.contains("pub static METHODS: ::recsplit::OrderedSet<&'static str>"));
/// # Ok::<(), recsplit_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Table<S = source::Map> {
    pub(crate) source: S,
    declaration: Declaration,
    pub(crate) options: Options,
    duplicates: Duplicates,
    is_range_table: bool,
    is_standalone: bool,
    /// `None` leaves it to the name of the file.
    language: Option<Language>,
}

impl<S: Source> Table<S> {
    pub(super) fn new(name: String, source: S) -> Self {
        let declaration = Declaration {
            name,
            visibility: Declaration::VISIBILITY.into(),
            crate_path: Declaration::CRATE_PATH.into(),
            key_type: None,
            doc: None,
            includes: Vec::new(),
            zero_terminated_keys: false,
        };
        Self {
            source,
            declaration,
            options: Options::default(),
            duplicates: Duplicates::Error,
            is_range_table: false,
            is_standalone: false,
            language: None,
        }
    }

    /// Chooses the layout. The default is `Fast`, or `Compact` for an approximate table.
    pub fn layout(&mut self, layout: Layout) -> &mut Self {
        self.options.layout = Some(layout);
        self
    }

    /// Chooses the `compact` layout with this [leaf size](crate::MphfBuilder::leaf_size).
    pub fn leaf_size(&mut self, keys: usize) -> &mut Self {
        self.options.leaf_size = Some(keys);
        self
    }

    /// Chooses the `compact` layout with this [bucket size](crate::MphfBuilder::bucket_size).
    pub fn bucket_size(&mut self, keys: usize) -> &mut Self {
        self.options.bucket_size = Some(keys);
        self
    }

    /// Allows a search of over two minutes, in place of an error with its estimate.
    pub fn allow_slow(&mut self, allow: bool) -> &mut Self {
        self.options.allow_slow = allow;
        self
    }

    /// Makes lookups, and the check for duplicates, treat A to Z as a to z.
    pub fn ignore_ascii_case(&mut self, ignore: bool) -> &mut Self {
        self.options.ignore_ascii_case = ignore;
        self
    }

    /// Keeps the entries in the order given. A `Map` or `Set` becomes an `OrderedMap` or `OrderedSet`.
    pub fn ordered(&mut self, ordered: bool) -> &mut Self {
        self.options.ordered = ordered;
        self
    }

    /// Stores 0 to 32 bits in place of each key, so that **a foreign key is accepted** with
    /// probability 2<sup>-`bits`</sup>. The table becomes an `ApproxMap`, `ApproxSet` or
    /// `PackedApproxMap`.
    pub fn fingerprint_bits(&mut self, bits: u32) -> &mut Self {
        self.options.fingerprint_bits = Some(bits);
        self
    }

    /// Stores ranges, not each of their keys. The table becomes a `RangeMap`, `RangeSet` or `PackedRangeMap`.
    ///
    /// Its keys must be integers or `char`s. In a data file, each may be a range as for `ranges`. A table that is given a
    /// [`range`](Table::range) does not need this.
    pub fn range_table(&mut self, is_range_table: bool) -> &mut Self {
        self.is_range_table = is_range_table;
        self
    }

    /// Says what to do when a key occurs more than once, or ranges overlap. The default is an error.
    pub fn duplicates(&mut self, policy: Duplicates) -> &mut Self {
        self.duplicates = policy;
        self
    }

    /// Places the index, string keys, fingerprints and packed values in a link section.
    ///
    /// As with `#[link_section]`, the linker script must treat that section as read-only data.
    pub fn link_section(&mut self, name: impl Into<String>) -> &mut Self {
        self.options.link_section = Some(name.into());
        self
    }

    /// The visibility of the `static` and of its struct, if any: `"pub"` (the default), `"pub(crate)"`,
    /// `"pub(super)"` or `""`.
    pub fn visibility(&mut self, visibility: impl Into<String>) -> &mut Self {
        self.declaration.visibility = (visibility.into() + " ").trim_start().into();
        self
    }

    /// The documentation of the `static`, in Markdown.
    pub fn doc(&mut self, text: impl Into<String>) -> &mut Self {
        self.declaration.doc = Some(text.into());
        self
    }

    /// The path of the `recsplit` crate in the generated code. The default is `::recsplit`.
    pub fn crate_path(&mut self, path: impl Into<String>) -> &mut Self {
        self.declaration.crate_path = path.into();
        self
    }

    /// Declares the key type, as Rust source, in place of the one that the keys were given as.
    ///
    /// If the keys do not fit it, that is an error here or in the compiler, never a missed key.
    pub fn key_type(&mut self, type_name: impl Into<String>) -> &mut Self {
        self.declaration.key_type = Some(type_name.into());
        self
    }

    /// Gives the Rust file its own lookup, so that it needs no crate and compiles from Rust 1.63 on.
    ///
    /// The file is then the items of a module: `LEN`, `index`, `get` or `contains`, and `entry`. Text keys add
    /// `get_bytes` or `contains_bytes`.
    ///
    /// ```
    /// let source = recsplit_build::Table::packed::<u16>("PORTS").entry("http", 80).standalone(true).to_source()?;
    /// assert!(source.contains("pub const fn get(key: &str) -> Option<u16>"));
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    pub fn standalone(&mut self, is_standalone: bool) -> &mut Self {
        self.is_standalone = is_standalone;
        self
    }

    /// Chooses the language of the file. A C header is always standalone, and its names start with the table's.
    ///
    /// ```
    /// use recsplit_build::{Language, Table};
    ///
    /// let header = Table::packed::<u16>("ports").entry("http", 80).language(Language::C).to_source()?;
    /// assert!(header.contains("bool ports_get(const char *key, size_t len, uint16_t *value)"));
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    pub fn language(&mut self, language: Language) -> &mut Self {
        self.language = Some(language);
        self
    }

    /// Makes a C header include another, for the names that its values as source use: `"commands.h"` or `"<errno.h>"`.
    /// Each call adds one.
    ///
    /// ```
    /// use recsplit_build::{Language, Table};
    ///
    /// let header = Table::map("shell", "command_fn").entry("help", "help").include("commands.h").language(Language::C).to_source()?;
    /// assert!(header.contains("command_fn const *shell_get(const char *key, size_t len)"));
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    pub fn include(&mut self, header: impl Into<String>) -> &mut Self {
        self.declaration.includes.push(header.into());
        self
    }

    /// Makes a C header store a zero after each key, so that the key of an entry is a C string.
    pub fn zero_terminated_keys(&mut self, are_terminated: bool) -> &mut Self {
        self.declaration.zero_terminated_keys = are_terminated;
        self
    }

    /// Writes `OUT_DIR/<name in lower case>.rs`, or `.h` for C, and tells Cargo to watch the data file, if any.
    ///
    /// Each file is replaced in one step, and left alone if it would not change. Large blobs go to
    /// files beside it, unless it is standalone.
    ///
    /// # Errors
    ///
    /// As for [`to_source`](Self::to_source), or if `OUT_DIR` is not set or cannot be written.
    pub fn write(&self) -> Result<(), Error> {
        self.watch()?;
        let out_dir = std::env::var_os("OUT_DIR")
            .ok_or_else(|| Error::option("OUT_DIR is not set: call write from build.rs, or use write_to"))?;
        let (out_dir, stem) = (Path::new(&out_dir), self.declaration.name.to_ascii_lowercase());
        if self.has_own_lookup(self.language.unwrap_or_default()) {
            let extension = if self.language == Some(Language::C) { ".h" } else { ".rs" };
            return write_atomically(&out_dir.join(stem + extension), self.to_source()?.as_bytes());
        }
        let mut items = Items::new(self.options.link_section.clone(), Some(stem.clone()));
        let source = emit::file(&self.declaration, &self.code(&mut items, &Audience::default())?);
        for (name, bytes) in &items.files {
            write_atomically(&out_dir.join(name), bytes)?;
        }
        write_atomically(&out_dir.join(stem + ".rs"), source.as_bytes())
    }

    /// Writes [`to_source`](Self::to_source) to a file in one step, unless it would not change.
    ///
    /// Unless you choose a [`language`](Self::language), a name such as `ports.h` gives C.
    ///
    /// # Errors
    ///
    /// As for `to_source`, or if the file cannot be written.
    pub fn write_to(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        if in_build_script() {
            self.watch()?;
        }
        let language = self.language.unwrap_or(Language::of(path.as_ref()));
        write_atomically(path.as_ref(), self.source_in(language, &Audience::default())?.0.as_bytes())
    }

    /// The table as one file, the same on every host.
    ///
    /// # Errors
    ///
    /// If a key occurs twice, the keys differ in type, an option is invalid, or the data file cannot
    /// be read as asked.
    pub fn to_source(&self) -> Result<String, Error> {
        self.source_in(self.language.unwrap_or_default(), &Audience::default()).map(|(source, _)| source)
    }

    /// Also gives the sentence on its form and size.
    pub(crate) fn source_in(
        &self,
        language: Language,
        audience: &Audience,
    ) -> Result<(String, String), Error> {
        if self.has_own_lookup(language) {
            let file = |built: &Built<'_>| {
                standalone::file(
                    language,
                    &self.declaration,
                    &self.provenance(language),
                    built,
                    &self.options,
                )
            };
            return self.build(language, audience, |built| Ok(file(built)));
        }
        let code = self.code(&mut self.literals(), audience)?;
        Ok((emit::file(&self.declaration, &code), code.summary))
    }

    /// The count of its rows, and some of them.
    #[cfg(feature = "cli")]
    pub(crate) fn preview(&self, audience: &Audience) -> Result<String, Error> {
        let rows = self.source.rows(&self.declaration.name, self.is_range_table, audience)?;
        super::preview::preview(rows, &self.options, self.duplicates, audience)
    }

    /// The table as one constant expression: a value for another table, or for a `static` of your own.
    ///
    /// It declares nothing. If several columns make a struct, declare that where the expression stands.
    /// In `build.rs`, this also tells Cargo to watch the data file, if any.
    ///
    /// ```
    /// use recsplit_build::Table;
    ///
    /// let inner = Table::set("INNER").entries(["a", "b"]).to_expression()?;
    /// let outer = Table::map("OUTER", "recsplit::Set<&str>").entry(1, inner).to_source()?;
    /// # Ok::<(), recsplit_build::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`to_source`](Self::to_source), or if the table is standalone.
    pub fn to_expression(&self) -> Result<String, Error> {
        if self.has_own_lookup(self.language.unwrap_or_default()) {
            return Err(Error::option(
                "to_expression cannot give a standalone table or a C header; use to_source",
            ));
        }
        if in_build_script() {
            self.watch()?;
        }
        Ok(emit::expression(&self.declaration, &self.code(&mut self.literals(), &Audience::default())?))
    }

    /// Lines that name the data file, without its folder, and the options.
    fn provenance(&self, language: Language) -> Vec<String> {
        let (Declaration { name, visibility, includes, zero_terminated_keys, .. }, options, mut flags) =
            (&self.declaration, &self.options, Flags::default());
        flags.each("name", [name]);
        self.source.add_flags(&mut flags);
        flags.switch("range-table", self.is_range_table);
        flags.each(
            "duplicates",
            name_of(&POLICIES, Some(self.duplicates).filter(|&it| it != Duplicates::Error)),
        );
        flags.switch("ignore-ascii-case", options.ignore_ascii_case);
        flags.switch("ordered", options.ordered);
        flags.each("fingerprint-bits", options.fingerprint_bits);
        flags.each("layout", name_of(&LAYOUTS, options.layout));
        flags.each("leaf-size", options.leaf_size);
        flags.each("bucket-size", options.bucket_size);
        flags.switch("allow-slow", options.allow_slow);
        flags.each("link-section", &options.link_section);
        flags.each("visibility", (visibility != Declaration::VISIBILITY).then(|| visibility.trim_end()));
        flags.each("include", includes);
        flags.switch("zero-terminated-keys", *zero_terminated_keys);
        match language {
            Language::Rust => flags.switch("standalone", true),
            Language::C => flags.each("language", ["c"]),
        }
        let input = self
            .source
            .path()
            .and_then(Path::file_name)
            .map_or("a program's entries".into(), OsStr::to_string_lossy);
        [vec![format!("It is made from {input}, with these options of `recsplit gen`:")], flags.lines()]
            .concat()
    }

    fn has_own_lookup(&self, language: Language) -> bool {
        self.is_standalone || language != Language::Rust
    }

    fn literals(&self) -> Items {
        Items::new(self.options.link_section.clone(), None)
    }

    /// Tells Cargo to run the build script again when the data file changes.
    fn watch(&self) -> Result<(), Error> {
        let Some(path) = self.source.path() else {
            return Ok(());
        };
        let line = path.to_str().filter(|line| !line.contains(['\n', '\r']));
        let line = line.ok_or_else(|| Error::option(format!("Cargo cannot watch a file named {path:?}")))?;
        writeln!(io::stdout(), "cargo::rerun-if-changed={line}").map_err(Error::io("watch", path))
    }

    fn code(&self, items: &mut Items, audience: &Audience) -> Result<Code, Error> {
        self.build(Language::Rust, audience, |built| {
            emit::code(&self.declaration, built, &self.options, items)
        })
    }

    /// Reads the rows, builds the table, and gives that to an emitter.
    fn build<T>(
        &self,
        language: Language,
        audience: &Audience,
        emit: impl FnOnce(&Built<'_>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let (name, options) = (
            &self.declaration.name,
            Options { standalone: self.has_own_lookup(language), ..self.options.clone() },
        );
        language.check_name(name)?;
        names::check_visibility(&self.declaration.visibility)?;
        names::check_path(&self.declaration.crate_path)?;
        standalone::refuse_options_of_c(language, &self.declaration, audience)?;
        let generate = || {
            let mut rows = self.source.rows(name, self.is_range_table, audience)?;
            if matches!(&*rows.values, Values::Source { type_name, .. } if type_name.trim().is_empty()) {
                return Err(Error::option("the value type is empty"));
            }
            if options.standalone {
                standalone::refuse_uncovered(
                    language,
                    &self.declaration,
                    &rows,
                    &options,
                    self.duplicates,
                    audience,
                )?;
            }
            emit(&Built::new(&mut rows, &options, self.duplicates, audience)?)
        };
        match self.source.path() {
            Some(_) => generate(),
            None => generate().map_err(|error| error.at(format_args!("table {name}"))),
        }
    }
}
