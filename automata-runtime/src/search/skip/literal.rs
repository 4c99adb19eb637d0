//! A sign that is one string of bytes.

use super::locate::{Locate, Lookout};
use memchr::memmem::Finder;

/// The sign is these bytes.
pub struct Literal(pub &'static [u8]);

impl Locate for Literal {
    #[inline(always)]
    fn locate(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<usize> {
        let rest = &text.as_bytes()[from..];
        let offset = match *self.0 {
            [byte] => memchr::memchr(byte, rest),
            _ => lookout.finder.get_or_insert_with(|| Finder::new(self.0)).find(rest),
        };
        Some(from + offset?)
    }
}
