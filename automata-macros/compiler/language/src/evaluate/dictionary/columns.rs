//! Stores the values of a `Map` by columns, so that none of them holds a pointer.
//!
//! For `Map<(u32, &str)>`, the numbers are one packed array. The texts are one string, with a packed
//! array of where each ends. What only the compiler can evaluate, a variant or an expression between
//! braces, is listed once, and a packed array picks from that list.

use super::cells::Datum;
use super::entries::{Source, Values};
use super::slots::{Slot, Slots};
use crate::diagnostic::{Diagnostic, Result, help};
use crate::parse::program::{CellType, Constant, ValueType};
use crate::word_list::MISSING;
use automata_engine::Keyed;
use std::rc::Rc;

/// More different names than this in one column are no variants, but a wrong column.
const MAX_VARIANTS: usize = 10_000;

pub struct Columns {
    /// One for each cell of a value, or none if every value is a constant.
    pub cells: Vec<Column>,
    pub constants: Vec<Rc<Constant>>,
    /// If there are constants, that of each slot from 1, or 0 for a value in `cells`.
    pub picks: Option<Vec<u64>>,
}

#[derive(Default)]
pub struct Column {
    /// For each slot: its bits, or its position in `listed`. For text, where it ends, after a 0.
    pub numbers: Vec<u64>,
    pub text: String,
    /// Each variant or wide integer as it is spelled, and a file and line that have it.
    pub listed: Vec<(String, String)>,
    positions: Keyed<u64>,
}

impl Columns {
    pub fn new(Slots { sources, slots, .. }: &Slots, value_type: &ValueType) -> Result<Self> {
        let (mut constants, mut picks) = (Vec::new(), Vec::new());
        for source in sources {
            picks.push(match &source.values {
                Values::File(path, cells) => {
                    check_width(source, path, cells.columns.len(), value_type).map(|()| 0)?
                }
                Values::Constant(constant) if value_type.is_text() && constant.text.is_some() => 0,
                Values::Constant(constant) => {
                    constants.push(constant.clone());
                    constants.len() as u64
                }
            });
        }
        let mut cells = Vec::new();
        for (position, cell_type) in
            value_type.cells.iter().enumerate().filter(|_| picks.contains(&0))
        {
            cells.push(Column::new(sources, slots, position, cell_type)?);
        }
        let picks =
            (!constants.is_empty()).then(|| slots.iter().map(|slot| picks[slot.0]).collect());
        Ok(Self { cells, constants, picks })
    }
}

/// Whether a cell could name its column, unlike `300`, `1,5`, `12kg` or `N/A`.
fn is_name(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && !MISSING.contains(&cell)
}

fn check_width(source: &Source, path: &str, given: usize, value_type: &ValueType) -> Result<()> {
    let wanted = value_type.cells.len();
    let example = Vec::from_iter((2..2 + wanted).map(|column| column.to_string())).join(", ");
    let (cells, example) = match wanted {
        1 => ("one cell".into(), example),
        _ => (format!("{wanted} cells"), format!("({example})")),
    };
    (given == wanted).then_some(()).ok_or_else(|| {
        source.place.error(format!(
            "{path}: a value of this `Map` has {cells}, but `value` names {given}\n\
             help: write `value = {example}`, or change the type"
        ))
    })
}

impl Column {
    fn new(
        sources: &[Rc<Source>],
        slots: &[Slot],
        position: usize,
        cell_type: &CellType,
    ) -> Result<Self> {
        let mut column = Self::default();
        column.numbers.extend(matches!(cell_type, CellType::Text).then_some(0));
        // The first in its file is the one to report, and slots are in another order.
        let mut fault: Option<(Slot, Diagnostic)> = None;
        for &slot in slots {
            let source = &*sources[slot.0];
            let added = match &source.values {
                Values::File(path, cells) => {
                    let at = || format!("{path}:{}", cells.lines[slot.1]);
                    let datum = cell_type.read(cells.get(slot.1, position));
                    datum.and_then(|datum| column.add(datum, &at)).map_err(|why| {
                        let is_heading = slot.1 == 0
                            && !path.ends_with(".dic")
                            && is_name(cells.get(0, position));
                        let hint = (is_heading && !why.contains('\n'))
                            .then_some("if this line is a heading, `skip` drops it");
                        format!("{}: {why}{}", at(), help(hint))
                    })
                }
                Values::Constant(constant) if matches!(cell_type, CellType::Text) => column
                    .add(Datum::Text(constant.text.as_deref().unwrap_or_default()), &String::new),
                Values::Constant(_) => column.add(Datum::Bits(0), &String::new),
            };
            if let (Err(message), true) = (added, fault.as_ref().is_none_or(|first| slot < first.0))
            {
                fault = Some((slot, source.place.error(message)));
            }
        }
        fault.map_or(Ok(column), |(_, error)| Err(error))
    }

    /// `at` gives the file and the line.
    fn add(&mut self, datum: Datum, at: &dyn Fn() -> String) -> std::result::Result<(), String> {
        let number = match datum {
            Datum::Bits(bits) => bits,
            Datum::Text(text) => {
                self.text.push_str(text);
                self.text.len() as u64
            }
            Datum::Wide(digits) => self.list(&digits, at),
            Datum::Variant(_) if self.listed.len() > MAX_VARIANTS => {
                return Err(format!("this column has more than {MAX_VARIANTS} different variants"));
            }
            Datum::Variant(name) => self.list(name, at),
        };
        self.numbers.push(number);
        Ok(())
    }

    fn list(&mut self, spelling: &str, at: &dyn Fn() -> String) -> u64 {
        *self.positions.entry(&Vec::from_iter(spelling.chars().map(u32::from)), || {
            self.listed.push((spelling.into(), at()));
            self.listed.len() as u64 - 1
        })
    }
}
