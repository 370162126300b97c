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

    /// The places of the names that pass `test`, which only those alike to `wanted` may do.
    fn places(&self, wanted: &str, test: &dyn Fn(&str) -> bool) -> Vec<usize> {
        let passes = |&at: &usize| test(&self.names[at]);
        match &self.index {
            Some(index) => index.get(&loose(wanted)).into_iter().flatten().copied().filter(passes).collect(),
            None => (0..self.names.len()).filter(passes).collect(),
        }
    }

    pub fn each_equal(&self, wanted: &str) -> Vec<usize> {
        self.places(wanted, &|name| name == wanted)
    }

    pub fn first_alike(&self, wanted: &str) -> Option<usize> {
        let spelling = loose(wanted);
        self.places(wanted, &|name| loose(name) == spelling).first().copied()
    }

    pub fn exactly(&self, wanted: &str) -> Result<Option<usize>, String> {
        only(&self.each_equal(wanted), wanted)
    }

    /// A name that is alike, but not equal.
    pub fn loosely(&self, wanted: &str) -> Result<Option<usize>, String> {
        let spelling = loose(wanted);
        only(&self.places(wanted, &|name| name != wanted && loose(name) == spelling), wanted)
    }
}

fn only(places: &[usize], name: &str) -> Result<Option<usize>, String> {
    match places {
        [a, b, ..] => Err(format!("columns {} and {} are both named {name:?}", a + 1, b + 1)),
        _ => Ok(places.first().copied()),
    }
}

#[test]
fn an_index_changes_no_answer() {
    let all = ["a", " A", "b", "b", "C ", "c", " c", "É"];
    let [scanned, indexed] = [1, 100].map(|searches| Names::new(all.map(Cow::from).into(), searches));
    let answers =
        |names: &Names<'_>, name| (names.exactly(name), names.loosely(name), names.first_alike(name));
    assert_eq!(answers(&indexed, "a"), (Ok(Some(0)), Ok(Some(1)), Some(0)));
    for name in all.into_iter().chain(["é", "B", "d", ""]) {
        assert_eq!(answers(&indexed, name), answers(&scanned, name));
    }
}
