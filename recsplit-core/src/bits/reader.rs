//! What a reader of bit arrays can do.

/// A reader that always answers.
pub trait Scan: Copy {
    /// The `width` bits at `position`, at most 32.
    fn field(self, bytes: &[u8], position: u32, width: u32) -> u32;

    /// The position of the one that has `rank` ones before it from `position` on.
    fn find_one(self, bytes: &[u8], position: u32, rank: u32) -> u32;

    /// Passes `skip` ones from `position`, and gives the position reached and that of the next one.
    #[inline]
    fn gap(self, bytes: &[u8], position: u32, skip: u32) -> [u32; 2] {
        let start = match skip.checked_sub(1) {
            Some(rank) => self.find_one(bytes, position, rank).wrapping_add(1),
            None => position,
        };
        [start, self.find_one(bytes, start, 0)]
    }
}

/// What a lookup reads. A reader that handles only the common case gives `None` in the others.
pub trait Bits: Copy {
    /// Whether this is such a reader. It never passes 64 zeros, and takes a needless step rather
    /// than a branch that is hard to predict.
    const ONE_WORD: bool;

    /// A place in a series of unary codes.
    type Unary: Copy;

    /// Fields one after the other, of at most 56 bits in all.
    fn fields<const N: usize>(self, bytes: &[u8], position: u32, widths: [u32; N]) -> Option<[u32; N]>;

    /// The `width` bits before `end`, at most 31.
    fn field_before(self, bytes: &[u8], end: u32, width: u32) -> Option<u32>;

    /// The positions of the one that has `rank` ones before it from `position` on, and of the next.
    fn ones(self, bytes: &[u8], position: u32, rank: u32) -> Option<[u32; 2]>;

    fn unary(self, bytes: &[u8], position: u32) -> Option<Self::Unary>;

    /// Starts to bring a byte into the cache, if this reader can. It may be out of bounds.
    #[inline(always)]
    fn prefetch_byte(self, _bytes: &[u8], _at: usize) {}

    /// Likewise, for a bit.
    #[inline(always)]
    fn prefetch(self, bytes: &[u8], position: u32) {
        self.prefetch_byte(bytes, (position / 8) as usize);
    }

    /// Passes `skip` codes, and gives the start of the next and its number of zeros.
    fn advance(self, bytes: &[u8], unary: &mut Self::Unary, skip: u32) -> Option<[u32; 2]>;
}

impl<S: Scan> Bits for S {
    const ONE_WORD: bool = false;

    type Unary = u32;

    #[inline(always)]
    fn fields<const N: usize>(
        self,
        bytes: &[u8],
        mut position: u32,
        mut widths: [u32; N],
    ) -> Option<[u32; N]> {
        for field in &mut widths {
            (*field, position) = (self.field(bytes, position, *field), position.wrapping_add(*field));
        }
        Some(widths)
    }

    #[inline(always)]
    fn field_before(self, bytes: &[u8], end: u32, width: u32) -> Option<u32> {
        Some(self.field(bytes, end.wrapping_sub(width), width))
    }

    #[inline(always)]
    fn ones(self, bytes: &[u8], position: u32, rank: u32) -> Option<[u32; 2]> {
        let first = self.find_one(bytes, position, rank);
        Some([first, self.find_one(bytes, first.wrapping_add(1), 0)])
    }

    #[inline(always)]
    fn unary(self, _: &[u8], position: u32) -> Option<u32> {
        Some(position)
    }

    #[inline(always)]
    fn advance(self, bytes: &[u8], position: &mut u32, skip: u32) -> Option<[u32; 2]> {
        let [start, one] = self.gap(bytes, *position, skip);
        *position = start;
        Some([start, one.wrapping_sub(start)])
    }
}

/// A lookup that can run on any [`Bits`].
pub trait Lookup {
    type Input: Copy;
    type Output: Default;

    fn run<B: Bits>(&self, bits: B, input: Self::Input) -> Option<Self::Output>;
}
