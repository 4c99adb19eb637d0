//! What a match and a token have in common: a place in their input.

use core::ops::{Index, Range};

/// A stretch of text, or of a slice.
#[derive(PartialEq, Eq)]
pub struct Span<'t, T: ?Sized> {
    pub(super) input: &'t T,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl<T: ?Sized> Clone for Span<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Span<'_, T> {}

impl<'t, T: ?Sized + Index<Range<usize>, Output = T>> Span<'t, T> {
    /// What it holds.
    #[inline]
    pub fn content(self) -> &'t T {
        &self.input[self.start..self.end]
    }
}

/// The public methods of a type with a field `span`. As a trait, they would need an import.
macro_rules! position_methods {
    () => {
        /// Where it starts: in bytes for text, in items for a slice.
        #[inline]
        pub fn start(&self) -> usize {
            self.span.start
        }

        /// Where the input after it starts.
        #[inline]
        pub fn end(&self) -> usize {
            self.span.end
        }

        /// From [`start`](Self::start) to [`end`](Self::end).
        #[inline]
        pub fn range(&self) -> core::ops::Range<usize> {
            self.span.start..self.span.end
        }
    };
}

pub(super) use position_methods;
