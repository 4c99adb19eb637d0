//! The `$` syntax of a replacement.
//!
//! "$1-${name}$$" has four pieces: group 1, "-", the group `name`, and "$". Without braces, a reference
//! takes all the ASCII letters, digits and underscores that follow, so "$1a" names a group "1a". A `$` that
//! begins no reference stands for itself.

use core::ops::Range;

/// A part of a template.
pub enum Piece<'t> {
    /// These of its bytes.
    Text(Range<usize>),
    Number(usize),
    Name(&'t str),
}

/// Each of them in turn.
#[inline]
pub fn pieces(template: &[u8]) -> impl Iterator<Item = Piece<'_>> {
    let mut at = 0;
    core::iter::from_fn(move || {
        let (start, rest) = (at, template.get(at..)?);
        let (piece, length) = match rest {
            [] => return None,
            [b'$', b'$', ..] => (Piece::Text(start..start + 1), 2),
            [first, after @ ..] => {
                (*first == b'$').then(|| reference(after)).flatten().unwrap_or_else(|| {
                    let length = 1 + after.iter().take_while(|&&byte| byte != b'$').count();
                    (Piece::Text(start..start + length), length)
                })
            }
        };
        at += length;
        Some(piece)
    })
}

/// The reference after a `$`, and its length with that.
fn reference(after: &[u8]) -> Option<(Piece<'_>, usize)> {
    let (name, length) = match after {
        [b'{', inside @ ..] => {
            inside.iter().position(|&byte| byte == b'}').map(|end| (&inside[..end], end + 3))?
        }
        _ => {
            let end = after
                .iter()
                .take_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_')
                .count();
            (end > 0).then(|| (&after[..end], end + 1))?
        }
    };
    if let [digit @ b'0'..=b'9'] = name {
        return Some((Piece::Number((digit - b'0').into()), length));
    }
    let name = core::str::from_utf8(name).ok()?;
    Some((name.parse().map_or(Piece::Name(name), Piece::Number), length))
}
