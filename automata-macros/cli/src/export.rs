//! `automata export`: a rule in another notation.

use crate::arguments::{Dialect, Format};
use crate::failure::Failure;
use automata_compiler::Rule;
use automata_runtime::AttDialect;
use std::io::{ErrorKind, Write};
use std::process::{Command, Stdio};

/// Nobody can read a picture with more arrows, and Graphviz takes minutes to lay one out.
const MAX_ARROWS: usize = 600;

pub fn export(
    rule: &Rule,
    name: &str,
    format: Format,
    dialect: Option<Dialect>,
) -> Result<String, Failure> {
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

fn draw(dot: &str, name: &str) -> Result<String, Failure> {
    let failure = |cause: String| {
        let help = "`--to dot` writes the source of the picture";
        Failure::Other(format!("cannot draw `{name}`: {cause}\nhelp: {help}"))
    };
    let arrows = dot.lines().filter(|line| line.contains(" -> ")).count();
    if arrows > MAX_ARROWS {
        return Err(failure(format!("it has {arrows} arrows, past the limit of {MAX_ARROWS}")));
    }
    let mut graphviz = Command::new("dot");
    graphviz.arg("-Tsvg").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = graphviz.spawn().map_err(|error| match error.kind() {
        ErrorKind::NotFound => {
            failure("Graphviz is not installed: there is no `dot` to run".into())
        }
        _ => failure(format!("Graphviz's `dot` does not start: {error}")),
    })?;
    let input = child.stdin.take();
    let output = std::thread::scope(|scope| {
        // If `dot` stops reading, its status says why.
        scope.spawn(|| input.map(|mut input| input.write_all(dot.as_bytes())));
        child.wait_with_output()
    });
    match output {
        Ok(output) if output.status.success() => Ok(String::from_utf8_lossy(&output.stdout).into()),
        Ok(output) => {
            let said = String::from_utf8_lossy(&output.stderr);
            Err(failure(format!("Graphviz failed ({}) {}", output.status, said.trim())))
        }
        Err(error) => Err(failure(format!("Graphviz failed: {error}"))),
    }
}
