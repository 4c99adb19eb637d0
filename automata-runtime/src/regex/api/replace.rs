//! Replacing matches.

use super::captures::Captures;
use super::half::{self, Haystack, Owned, append};
use super::regex::Regex;
use super::span::Match;
use crate::regex::template::{Piece, pieces};
use alloc::borrow::Cow;

impl Regex {
    /// The haystack with its first match replaced. If nothing matches, it is borrowed.
    ///
    /// The replacement is a [template](Captures::expand), a [`NoExpand`], or a closure of the [`Captures`].
    #[inline]
    pub fn replace<'h, R: Replacer>(&self, haystack: &'h Haystack, rep: R) -> Cow<'h, Haystack> {
        self.replacen(haystack, 1, rep)
    }

    /// The same for every match.
    #[inline]
    pub fn replace_all<'h, R: Replacer>(
        &self,
        haystack: &'h Haystack,
        rep: R,
    ) -> Cow<'h, Haystack> {
        self.replacen(haystack, 0, rep)
    }

    /// The same for the first `limit` matches, or for all if that is 0.
    #[inline]
    pub fn replacen<'h, R: Replacer>(
        &self,
        haystack: &'h Haystack,
        limit: usize,
        mut rep: R,
    ) -> Cow<'h, Haystack> {
        let mut matches = self.find_iter(haystack);
        let Some(first) = matches.next() else { return Cow::Borrowed(haystack) };
        let mut all = core::iter::once(first).chain(matches.by_ref().take(limit.wrapping_sub(1)));
        if let Some(text) = rep.no_expansion() {
            return Cow::Owned(replaced(haystack, &mut all, &mut |_, to| append(to, &text)));
        }
        let mut captures = Captures::new(self.0, haystack);
        let write =
            &mut |found: Match, to: &mut Owned| rep.replace_append(captures.of(found.range()), to);
        Cow::Owned(replaced(haystack, &mut all, write))
    }
}

/// Compiled once for all kinds of replacement.
fn replaced<'h>(
    haystack: &'h Haystack,
    matches: &mut dyn Iterator<Item = Match<'h>>,
    write: &mut dyn FnMut(Match<'h>, &mut Owned),
) -> Owned {
    let (mut replaced, mut copied) =
        (Owned::with_capacity(haystack.len() + haystack.len() / 8 + 8), 0);
    for found in matches {
        append(&mut replaced, &haystack[copied..found.start()]);
        write(found, &mut replaced);
        copied = found.end();
    }
    append(&mut replaced, &haystack[copied..]);
    replaced
}

impl Captures<'_> {
    /// Appends a template, in which `$1` and `$name` stand for groups and `$$` for `$`.
    ///
    /// A name takes all the ASCII letters, digits and underscores that follow, so write `${1}a` for group 1 and
    /// an `a`. A group that the match lacks is empty.
    #[inline]
    pub fn expand(&self, replacement: &Haystack, dst: &mut Owned) {
        for piece in pieces(AsRef::<[u8]>::as_ref(replacement)) {
            let text = match piece {
                Piece::Text(bytes) => Some(&replacement[bytes]),
                Piece::Number(number) => self.get(number).map(Into::into),
                Piece::Name(name) => self.name(name).map(Into::into),
            };
            append(dst, text.unwrap_or_default());
        }
    }
}

/// Writes what is to stand for a match.
pub trait Replacer {
    /// Appends that.
    fn replace_append(&mut self, caps: &Captures<'_>, dst: &mut Owned);

    /// The replacement, if it is the same for every match. No groups are then looked for.
    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        None
    }

    /// Lends it to a call, so that it can be used again.
    fn by_ref(&mut self) -> ReplacerRef<'_, Self> {
        ReplacerRef(self)
    }
}

/// Makes some types templates. Each has its generic parameters in brackets.
macro_rules! templates {
    ($([$($generics:tt)*] $template:ty),*) => {$(
        impl<$($generics)*> Replacer for $template {
            #[inline]
            fn replace_append(&mut self, caps: &Captures<'_>, dst: &mut half::Owned) {
                caps.expand(&self[..], dst);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<alloc::borrow::Cow<'_, half::Haystack>> {
                let bytes: &[u8] = self[..].as_ref();
                (!bytes.contains(&b'$')).then_some(self[..].into())
            }
        }
    )*};
}

pub(crate) use templates;

templates!([] &Haystack, [] &Owned, [] Owned, [] Cow<'_, Haystack>, [] &Cow<'_, Haystack>);

impl<F: FnMut(&Captures<'_>) -> T, T: AsRef<Haystack>> Replacer for F {
    #[inline]
    fn replace_append(&mut self, caps: &Captures<'_>, dst: &mut Owned) {
        append(dst, self(caps).as_ref());
    }
}

/// What [`Replacer::by_ref`] gives.
#[derive(Debug)]
pub struct ReplacerRef<'a, R: ?Sized>(&'a mut R);

impl<R: Replacer + ?Sized> Replacer for ReplacerRef<'_, R> {
    #[inline]
    fn replace_append(&mut self, caps: &Captures<'_>, dst: &mut Owned) {
        self.0.replace_append(caps, dst);
    }

    #[inline]
    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        self.0.no_expansion()
    }
}

/// A replacement in which `$` is a character like any other.
#[derive(Clone, Debug)]
pub struct NoExpand<'s>(pub &'s Haystack);

impl Replacer for NoExpand<'_> {
    #[inline]
    fn replace_append(&mut self, _: &Captures<'_>, dst: &mut Owned) {
        append(dst, self.0);
    }

    #[inline]
    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        Some(Cow::Borrowed(self.0))
    }
}
