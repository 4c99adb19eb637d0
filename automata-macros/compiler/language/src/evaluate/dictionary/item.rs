//! What a `static` item needs besides its words.

use super::entries::Entries;
use crate::diagnostic::{Diagnostic, Place, Raise, Result};
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::value::{Reads, Value};
use crate::parse::program::{Item, ValueType};
use automata_engine::{DEFAULT_MAX_STATES, Dfa};

#[derive(Clone)]
pub struct Dictionary {
    name: String,
    place: Place,
    max_states: usize,
    /// `None` for a `Set`.
    pub value_type: Option<ValueType>,
    pub entries: Entries,
}

impl Dictionary {
    /// An error that says something of the item, after its name.
    pub fn error(&self, predicate: &str) -> Diagnostic {
        self.place.error(format!("`{}` {predicate}", self.name))
    }

    /// Its tables have a cell for each letter of each state. It may have as many as a list has states.
    pub fn max_edges(&self) -> usize {
        self.max_states.saturating_mul(Dfa::LIST_STATES_FACTOR)
    }

    pub fn too_many_edges(&self) -> Diagnostic {
        let (Self { name, max_states, .. }, factor) = (self, Dfa::LIST_STATES_FACTOR);
        let message = format!(
            "`{name}` has more edges than {factor} times the limit `max_states` = {max_states}, \
             with one for each letter"
        );
        self.place.past_limit(&message, *max_states, Raise::ByAttribute)
    }
}

impl Evaluator<'_> {
    pub(crate) fn dictionary(&self, item: &Item, value: &Value) -> Result<Dictionary> {
        let dictionary = Dictionary {
            name: item.name.to_string(),
            place: item.place.clone(),
            max_states: self.current_max_states.max(DEFAULT_MAX_STATES),
            value_type: item.value_type.clone(),
            entries: value.entries.clone(),
        };
        if let Reads::Symbols(_) = value.reads {
            let reads = self.program.describe(value.reads);
            return Err(dictionary.error(&format!("reads {reads}, but a dictionary holds text")));
        }
        let fault = value.entries.fault.clone().filter(|_| item.value_type.is_some());
        fault.map_or(Ok(dictionary), Err)
    }
}
