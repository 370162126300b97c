//! Columns and strings.

use crate::format::group::Group;
use crate::store::{self, View};

#[derive(Debug)]
#[repr(C, align(16))]
pub struct Aligned<const N: usize>(pub [u8; N]);

#[derive(Debug)]
pub struct Column {
    pub bytes: &'static [u8],
    pub width: u32,
}

impl Column {
    #[inline(always)]
    pub(crate) const fn today(&self) -> store::Column<'static> {
        store::Column::new(self.bytes, self.width)
    }

    #[inline(always)]
    pub fn get(&self, row: usize) -> u32 {
        self.today().get(row)
    }
}

#[derive(Debug)]
pub struct Wider {
    pub base: u128,
    pub columns: &'static [Column],
}

impl Wider {
    #[inline(always)]
    pub fn get(&self, row: usize) -> u128 {
        store::joined(self.base, self.columns.iter().map(|column| column.get(row)))
    }
}

#[derive(Debug)]
pub struct Pool {
    pub bytes: &'static [u8],
    pub offsets: Column,
}

impl View<store::Pool<'static>> for Pool {
    #[inline(always)]
    fn view(&self) -> store::Pool<'static> {
        store::Pool::new(self.bytes, self.offsets.today())
    }
}

#[derive(Debug)]
pub struct Text<const N: usize>(store::Text<N>);

impl<const N: usize> Text<N> {
    pub const fn new(text: &str) -> Self {
        Self(store::Text::new(text))
    }

    pub const fn blob(&'static self) -> Blob {
        Blob::Text(self.0.as_str())
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Blob {
    Text(&'static str),
    Bytes(&'static [u8]),
}

impl Blob {
    #[inline(always)]
    const fn today(self) -> store::Blob {
        match self {
            Self::Text(text) => store::Blob::Text(text),
            Self::Bytes(bytes) => store::Blob::Bytes(bytes),
        }
    }

    #[inline(always)]
    pub const fn bytes(self) -> &'static [u8] {
        self.today().bytes()
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Places {
    Offsets(&'static Column),
    Groups(&'static [Group]),
}

#[derive(Clone, Copy, Debug)]
pub struct Strings {
    pub blob: Blob,
    pub places: Places,
}

impl Strings {
    #[inline(always)]
    pub(super) const fn today(&self) -> store::Strings {
        match self.places {
            Places::Offsets(offsets) => store::Strings::in_pool(self.blob.today(), offsets.today()),
            Places::Groups(groups) => store::Strings::in_groups(self.blob.today(), groups),
        }
    }

    #[cfg_attr(optimised, inline(always))]
    pub fn text(&self, number: usize) -> &'static str {
        self.today().text(number)
    }
}

#[derive(Debug)]
pub struct Ascii(store::Ascii);

impl Ascii {
    pub const fn new(blob: Blob, offsets: &'static Column) -> Self {
        Self(store::Ascii::new(blob.today(), offsets.today()))
    }

    #[inline(always)]
    pub fn text(&self, number: usize) -> &'static str {
        self.0.text(number)
    }
}
