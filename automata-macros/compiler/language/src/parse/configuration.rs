//! `#[cfg(..)]` on an arm between braces.
//!
//! A macro cannot tell which conditions hold, and one arm changes the tables of all the words. So
//! `{ "a" => 1, #[cfg(unix)] "b" => 2 }` is parsed twice, with "b" and without it, and the items of
//! each program stand under `cfg(unix)` or `cfg(not(unix))`. The compiler keeps just one program.

use super::parser::Parser;
use super::program::{Assumption, ItemKind, Program};
use super::tokens::{Kind, Token, to_stream};
use crate::diagnostic::Result;
use crate::files::Files;
use quote::quote;

/// Each doubles the programs.
const MAX_CONDITIONS: usize = 8;

/// A program for each way in which the conditions can fall. In the first, they all hold.
pub(super) fn configurations(tokens: &[Token], files: &mut Files) -> Vec<Program> {
    let (mut programs, mut assumptions) = (Vec::new(), Vec::new());
    loop {
        let mut parser = Parser::new(tokens.into(), files);
        parser.program.assumptions = assumptions;
        let mut program = parser.finish();
        put_under_conditions(&mut program);
        assumptions = program.assumptions.clone();
        programs.push(program);
        // As in counting down: the last that holds now fails, and those after it are met afresh.
        let Some(last) = assumptions.iter().rposition(|it| it.holds) else { return programs };
        assumptions.truncate(last + 1);
        assumptions[last].holds = false;
    }
}

fn put_under_conditions(program: &mut Program) {
    for Assumption { predicate, holds, .. } in &program.assumptions {
        let attribute =
            if *holds { quote!(#[cfg(#predicate)]) } else { quote!(#[cfg(not(#predicate))]) };
        for item in &mut program.items {
            item.attributes.push(attribute.clone());
            // A dictionary may lose all its arms.
            item.allow_empty |= item.kind == ItemKind::Static;
        }
        program.conditions.extend(attribute);
    }
}

impl Parser<'_> {
    /// Reads the attributes of an arm, and says whether this program has the arm.
    pub(super) fn arm_conditions(&mut self) -> Result<bool> {
        let mut has_arm = true;
        while self.cursor.is("#") && self.cursor.has(1, "[") {
            self.cursor.at += 2;
            if !self.cursor.is("cfg") || !self.cursor.has(1, "(") {
                return Err(self.cursor.error("the only attribute of an arm is `#[cfg(..)]`"));
            }
            self.cursor.at += 1;
            let start = self.cursor.at;
            self.cursor.skip_tree();
            let predicate = self.cursor.tokens[start + 1..self.cursor.at - 1].to_vec();
            self.cursor.expect("]")?;
            has_arm = has_arm && self.assume(&predicate)?;
        }
        Ok(has_arm)
    }

    /// Whether a predicate holds in this program. One that is new does.
    fn assume(&mut self, mut predicate: &[Token]) -> Result<bool> {
        let mut is_negated = false;
        while let [not, open, inner @ .., _] = predicate {
            if not.text() != "not" || open.kind != Kind::Punct('(') {
                break;
            }
            (predicate, is_negated) = (inner, !is_negated);
        }
        let Some(first) = predicate.first() else {
            let message = "`cfg` needs a condition, as in `#[cfg(unix)]`";
            return Err(self.cursor.last_place().error(message));
        };
        let spelled = Vec::from_iter(predicate.iter().map(Token::text));
        let assumptions = &mut self.program.assumptions;
        if let Some(known) = assumptions.iter().find(|known| known.spelled == spelled) {
            return Ok(known.holds != is_negated);
        }
        if assumptions.len() == MAX_CONDITIONS {
            return Err(first.place.error(format!(
                "these arms have more different conditions than the limit of {MAX_CONDITIONS}, and \
                 each doubles the work of the build\n\
                 help: move some of the arms to a `static` in another `dfa!`"
            )));
        }
        assumptions.push(Assumption { predicate: to_stream(predicate)?, spelled, holds: true });
        Ok(!is_negated)
    }
}
