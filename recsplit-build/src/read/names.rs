//! Finding columns by their names, in time that is linear in the number of both.

use std::borrow::Cow;
use std::collections::HashMap;

/// Up to this many searches, a scan is quicker than making an index.
const FEW_SEARCHES: usize = 8;

/// The names of a header, or of a record's members.
pub struct Names<'a> {
    names: Vec<Cow<'a, str>>,
    /// The places of the names, by their [`loose`] spelling.
    index: Option<HashMap<String, Vec<usize>>>,
}

/// Names that differ only in case, or in spaces around them, are alike.
fn loose(name: &str) -> String {
    name.trim().to_lowercase()
}

impl<'a> Names<'a> {
    /// For about so many `searches`.
    pub fn new(names: Vec<Cow<'a, str>>, searches: usize) -> Self {
        let index = (searches > FEW_SEARCHES).then(|| {
            let mut index: HashMap<String, Vec<usize>> = HashMap::with_capacity(names.len());
            names.iter().enumerate().for_each(|(at, name)| index.entry(loose(name)).or_default().push(at));
            index
        });
        Self { names, index }
    }

    pub fn all(&self) -> &[Cow<'a, str>] {
        &self.names
    }

    /// The places of the names that may be alike to `wanted`.
    fn candidates(&self, wanted: &str) -> impl Iterator<Item = usize> + use<'_> {
        let (indexed, scanned) = match &self.index {
            Some(index) => (index.get(&loose(wanted)).map_or(&[][..], Vec::as_slice), 0),
            None => (&[][..], self.names.len()),
        };
        indexed.iter().copied().chain(0..scanned)
    }

    pub fn each_equal(&self, wanted: &str) -> impl Iterator<Item = usize> {
        self.candidates(wanted).filter(move |&at| self.names[at] == wanted)
    }

    pub fn each_alike(&self, wanted: &str) -> impl Iterator<Item = usize> {
        let spelling = loose(wanted);
        self.candidates(wanted).filter(move |&at| loose(&self.names[at]) == spelling)
    }

    pub fn exactly(&self, wanted: &str) -> Result<Option<usize>, String> {
        only(self.each_equal(wanted), wanted)
    }

    /// A name that is alike, but not equal.
    pub fn loosely(&self, wanted: &str) -> Result<Option<usize>, String> {
        only(self.each_alike(wanted).filter(|&at| self.names[at] != wanted), wanted)
    }
}

fn only(mut places: impl Iterator<Item = usize>, name: &str) -> Result<Option<usize>, String> {
    match (places.next(), places.next()) {
        (Some(a), Some(b)) => Err(format!("columns {} and {} are both named {name:?}", a + 1, b + 1)),
        (first, _) => Ok(first),
    }
}

#[test]
fn an_index_changes_no_answer() {
    let all = ["a", " A", "b", "b", "C ", "c", " c", "É"];
    let [scanned, indexed] = [1, 100].map(|searches| Names::new(all.map(Cow::from).into(), searches));
    let answers =
        |names: &Names<'_>, name| (names.exactly(name), names.loosely(name), names.each_alike(name).next());
    assert_eq!(answers(&indexed, "a"), (Ok(Some(0)), Ok(Some(1)), Some(0)));
    for name in all.into_iter().chain(["é", "B", "d", ""]) {
        assert_eq!(answers(&indexed, name), answers(&scanned, name));
    }
}
