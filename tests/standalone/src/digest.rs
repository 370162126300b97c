//! Reduces a key or a value to 32 bits, so that answers compare across languages. `c/check.h` does the same.

pub trait Digest {
    fn after(&self, state: u32) -> u32;
}

impl Digest for u32 {
    fn after(&self, state: u32) -> u32 {
        (state.rotate_left(11) ^ self).wrapping_mul(0x2545_f491).wrapping_add(1)
    }
}

macro_rules! digests {
    ($($type:ty),*: |$it:ident| $other:expr) => {$(
        impl Digest for $type {
            fn after(&self, state: u32) -> u32 {
                let $it = *self;
                $other.after(state)
            }
        }
    )*};
}

digests!(u8, i8, u16, i16, i32, bool, char: |it| it as u32);
digests!(u64: |it| (it as u32, (it >> 32) as u32));
digests!(i64, usize, isize: |it| it as u64);
digests!(u128, i128: |it| (it as u64, (it >> 64) as u64));
digests!(f32, f64: |it| it.to_bits());
digests!((): |_it| 0u32);

impl<T: Digest> Digest for [T] {
    fn after(&self, state: u32) -> u32 {
        Listed(self.iter()).after(state)
    }
}

/// The items of any list.
pub struct Listed<I>(pub I);

impl<T: Digest, I: ExactSizeIterator<Item = T> + Clone> Digest for Listed<I> {
    fn after(&self, state: u32) -> u32 {
        self.0.clone().fold((self.0.len() as u32).after(state), |state, item| item.after(state))
    }
}

impl Digest for str {
    fn after(&self, state: u32) -> u32 {
        self.as_bytes().after(state)
    }
}

impl<T: Digest + ?Sized> Digest for &T {
    fn after(&self, state: u32) -> u32 {
        T::after(self, state)
    }
}

impl<T: Digest> Digest for Option<T> {
    fn after(&self, state: u32) -> u32 {
        self.as_ref().map_or(false.after(state), |value| value.after(true.after(state)))
    }
}

macro_rules! tuples {
    ($($part:ident $at:tt)*) => {
        impl<$($part: Digest),*> Digest for ($($part,)*) {
            fn after(&self, mut state: u32) -> u32 {
                $(state = self.$at.after(state);)*
                state
            }
        }
    };
}

tuples!(A 0 B 1);
tuples!(A 0 B 1 C 2 D 3 E 4);
