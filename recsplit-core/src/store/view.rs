//! Lets the struct of an older format stand for today's.

/// What can be read as a `T`. A lookup that is not inlined takes this, so that it converts the struct where it uses it,
/// and its caller need not make a copy.
pub trait View<T> {
    fn view(&self) -> T;
}

impl<T: Copy> View<T> for T {
    #[inline(always)]
    fn view(&self) -> T {
        *self
    }
}
