//! The cells that `value = ..` takes from each row of a list, as text.

use super::format::Format;
use super::records::Record;
use crate::encoding::LineError;
use std::fmt;

/// One column of a value: `2`, or `2..` for the rest of the line.
#[derive(Clone, Copy)]
pub struct ValueColumn {
    pub column: usize,
    pub takes_rest: bool,
}

impl fmt::Display for ValueColumn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.column, if self.takes_rest { ".." } else { "" })
    }
}

/// The cells of all rows, end to end, since a list may have millions.
#[derive(Default)]
pub struct Cells {
    pub columns: Vec<ValueColumn>,
    /// The line of each row.
    pub lines: Vec<usize>,
    text: String,
    ends: Vec<usize>,
}

impl Cells {
    pub fn new(columns: &[ValueColumn]) -> Self {
        Self { columns: columns.into(), ..Self::default() }
    }

    pub(super) fn add_row(&mut self, record: &Record, format: &Format) -> Result<(), LineError> {
        if self.columns.is_empty() {
            return Ok(());
        }
        for &ValueColumn { column, takes_rest } in self.columns.as_slice() {
            let read = if takes_rest { Record::rest } else { Record::cell };
            let (cell, field) = (read(record, column, format)?, &record.fields[column - 1]);
            let is_space = cell.is_empty() && field.is_meant_as_space();
            self.text.push_str(if is_space { &field.text } else { &cell });
            self.ends.push(self.text.len());
        }
        self.lines.push(record.line);
        Ok(())
    }

    /// A row's cell, by its position among [`columns`](Self::columns).
    pub fn get(&self, row: usize, position: usize) -> &str {
        let (ends, at) = (self.ends.as_slice(), row * self.columns.len() + position);
        &self.text.as_str()[if at == 0 { 0 } else { ends[at - 1] }..ends[at]]
    }
}
