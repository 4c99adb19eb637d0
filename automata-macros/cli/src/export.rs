//! `automata export`: a rule in another notation.

use crate::arguments::{Dialect, Format};
use crate::failure::{Failure, Result};
use crate::graphviz;
use automata_compiler::Rule;
use automata_runtime::AttDialect;

pub fn export(rule: &Rule, name: &str, format: Format, dialect: Option<Dialect>) -> Result<String> {
    if dialect.is_some() && format != Format::Att {
        return Err(Failure::Other("`--dialect` goes only with `--to att`".into()));
    }
    if rule.reads_symbols() && !matches!(format, Format::Dot | Format::Svg) {
        return Err(Failure::Other(format!(
            "`{name}` reads the symbols of an enum, which this format cannot write\n\
             help: draw it with `--to dot` or `--to svg`"
        )));
    }
    let dfa = rule.to_dfa()?;
    let text = match format {
        Format::Dot => Ok(dfa.to_dot()),
        Format::Svg => return draw(&dfa.to_dot(), name),
        Format::Att => match dialect {
            None => dfa.to_att(),
            Some(Dialect::Hfst) => dfa.to_att_for(AttDialect::Hfst),
            Some(Dialect::Foma) => dfa.to_att_for(AttDialect::Foma),
            Some(Dialect::Openfst) => dfa.to_att_for(AttDialect::OpenFst),
        },
        Format::Regex => dfa.to_regex().map(|pattern| pattern + "\n"),
        Format::Grammar => Ok(dfa.to_right_linear().to_string()),
    };
    text.map_err(|error| Failure::Other(format!("cannot export `{name}`: {error}")))
}

fn draw(dot: &str, name: &str) -> Result<String> {
    graphviz::draw(dot).map_err(|cause| {
        let help = "`--to dot` writes the source of the picture";
        Failure::Other(format!("cannot draw `{name}`: {cause}\nhelp: {help}"))
    })
}
