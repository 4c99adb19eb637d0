//! A value that is made when it is first needed, by any thread and without the standard library.

/// Holds a `T`, or the finding that there is none.
pub(crate) struct Lazy<T> {
    #[cfg(target_has_atomic = "ptr")]
    cell: once_cell::race::OnceBox<Option<T>>,
    #[cfg(not(target_has_atomic = "ptr"))]
    cell: core::marker::PhantomData<T>,
}

impl<T> Default for Lazy<T> {
    fn default() -> Self {
        Self { cell: Default::default() }
    }
}

impl<T> Lazy<T> {
    /// Threads that come at once each make a value, and the first one stays.
    #[cfg(target_has_atomic = "ptr")]
    #[inline]
    pub fn get(&self, make: impl FnOnce() -> Option<T>) -> Option<&T> {
        self.cell.get_or_init(|| make().into()).as_ref()
    }

    /// Threads could not agree on a value here, so there never is one.
    #[cfg(not(target_has_atomic = "ptr"))]
    pub fn get(&self, _: impl FnOnce() -> Option<T>) -> Option<&T> {
        let _ = self.cell;
        None
    }
}
