//! Reads a cell as the type that a `Map` declares for it.

use crate::diagnostic::help;
use crate::parse::program::CellType;
use crate::word_list::excerpt;

/// What a cell says.
pub enum Datum<'c> {
    Text(&'c str),
    /// The bits of a float, a `bool` or a `char`; or an integer. The sign of a signed one is its
    /// lowest bit, so that -1, 1 and -2 are 1, 2 and 3, and small ones take few bytes.
    Bits(u64),
    /// An integer of 128 bits, in decimal.
    Wide(String),
    /// An identifier. Whether the enum has such a variant, only the compiler knows.
    Variant(&'c str),
}

impl CellType {
    /// An error is the message, without its place.
    pub fn read<'c>(&self, cell: &'c str) -> Result<Datum<'c>, String> {
        let is_spelled_infinite = || cell.contains(['i', 'I', 'n', 'N']);
        let (name, datum) = match self {
            Self::Text => return Ok(Datum::Text(cell)),
            Self::Integer { name, is_signed, bits } => {
                (name.as_str(), integer(cell, *is_signed, *bits))
            }
            Self::F32 => {
                let number =
                    cell.parse::<f32>().ok().filter(|it| it.is_finite() || is_spelled_infinite());
                ("f32", number.map(|number| Datum::Bits(number.to_bits().into())))
            }
            Self::F64 => {
                let number =
                    cell.parse::<f64>().ok().filter(|it| it.is_finite() || is_spelled_infinite());
                ("f64", number.map(|number| Datum::Bits(number.to_bits())))
            }
            Self::Bool => {
                let truth = ["false", "true"].iter().position(|it| it.eq_ignore_ascii_case(cell));
                ("bool", truth.map(|truth| Datum::Bits(truth as u64)))
            }
            Self::Char => ("char", cell.parse::<char>().ok().map(|c| Datum::Bits(c.into()))),
            Self::Variant { name, .. } if !is_identifier(cell) => {
                let hint = cell.parse::<f64>().is_ok().then_some(
                    "a macro cannot see through an alias, so name a type of numbers itself",
                );
                return Err(format!("{} is no variant of `{name}`{}", excerpt(cell), help(hint)));
            }
            Self::Variant { .. } => return Ok(Datum::Variant(cell)),
            Self::Other(name) => {
                return Err(format!(
                    "a cell cannot be read as `{name}`\n\
                     help: use `&str`, an integer, a float, `bool`, `char` or an enum, or a tuple of those"
                ));
            }
        };
        datum.ok_or_else(|| format!("{} does not fit `{name}`", excerpt(cell)))
    }
}

fn integer(cell: &str, is_signed: bool, bits: u32) -> Option<Datum<'static>> {
    let number = if is_signed {
        let number: i128 = cell.parse().ok()?;
        if bits == 128 {
            return Some(Datum::Wide(number.to_string()));
        }
        (number << 1 ^ number >> 127) as u128
    } else {
        cell.parse().ok()?
    };
    match bits {
        128 => Some(Datum::Wide(number.to_string())),
        _ => (number >> bits == 0).then_some(Datum::Bits(number as u64)),
    }
}

/// Whether some text is a name that a variant can have, if need be as a raw identifier.
fn is_identifier(text: &str) -> bool {
    let mut letters = text.chars();
    letters.next().is_some_and(|first| first == '_' || unicode_ident::is_xid_start(first))
        && letters.all(unicode_ident::is_xid_continue)
        && !matches!(text, "_" | "self" | "Self" | "super" | "crate")
}
