//! The affixes of an `.aff`, and the directives that say how they combine.

use super::super::affix_file::AffixFile;
use super::super::lines::excerpt;
use super::super::options::Expansion;
use super::flags::{Flag, Flags, Roles, role};
use super::rule::Rule;
use crate::encoding::LineError;
use automata_engine::{Interner, Keyed};

type Result<T> = std::result::Result<T, LineError>;

const ROLES: [(&str, Roles); 12] = [
    ("FORBIDDENWORD", role::FORBIDDEN),
    ("KEEPCASE", role::KEEPS_CASE),
    ("NEEDAFFIX", role::NEEDS_AFFIX),
    ("PSEUDOROOT", role::NEEDS_AFFIX),
    ("CIRCUMFIX", role::CIRCUMFIX),
    ("ONLYINCOMPOUND", role::ONLY_IN_COMPOUND),
    ("COMPOUNDFLAG", role::ANYWHERE),
    ("COMPOUNDBEGIN", role::BEGINS),
    ("COMPOUNDMIDDLE", role::CONTINUES),
    ("COMPOUNDEND", role::ENDS),
    ("COMPOUNDPERMITFLAG", role::PERMITS),
    ("COMPOUNDFORBIDFLAG", role::FORBIDS),
];

/// These change what Hunspell accepts, and are not obeyed. All but the first two bear only on compounds.
const REFUSED: [&str; 10] = [
    "COMPLEXPREFIXES",
    "FORBIDWARN",
    "CHECKCOMPOUNDDUP",
    "CHECKCOMPOUNDPATTERN",
    "CHECKCOMPOUNDREP",
    "COMPOUNDROOT",
    "COMPOUNDSYLLABLE",
    "FORCEUCASE",
    "SIMPLIFIEDTRIPLE",
    "SYLLABLENUM",
];

/// Each of these has a line with a count, and then so many lines, which have at least this many fields.
const TABLES: [(&str, usize); 6] =
    [("PFX", 4), ("SFX", 4), ("AF", 2), ("AM", 1), ("ICONV", 3), ("COMPOUNDRULE", 2)];

/// Affixes that differ only in their letters.
pub struct Group {
    pub flag: Flag,
    /// Whether it may stand beside an affix of the other side.
    pub is_cross: bool,
    /// Whether it adds no letter.
    pub is_empty: bool,
    /// What follows the slash of each.
    pub flags: Flags,
    pub rules: Vec<Rule>,
}

/// The affixes of one end of a word.
#[derive(Default)]
pub struct Side {
    pub groups: Vec<Group>,
    flags: Interner,
    /// The groups of each of those.
    members: Vec<Vec<u32>>,
}

#[derive(Default)]
pub struct Affixes {
    pub prefixes: Side,
    pub suffixes: Side,
    roles: Vec<(Flag, Roles)>,
    /// `FULLSTRIP`
    pub may_strip_all: bool,
    /// `CHECKSHARPS`
    pub checks_sharps: bool,
    pub is_turkic: bool,
    pub compounding: Compounding,
}

#[derive(Default)]
pub struct Compounding {
    pub min_letters: Option<u32>,
    pub max_words: Option<u32>,
    /// Each `COMPOUNDRULE`: its flags, with how often each may stand.
    pub rules: Vec<Vec<(Flag, u32, Option<u32>)>>,
    pub takes_two_suffixes: bool,
    pub checks_triples: bool,
    pub checks_case: bool,
}

/// A line, as its number and its fields.
type Line<'t> = (usize, Vec<&'t str>);

impl Side {
    pub fn of_flag(&self, flag: Flag) -> &[u32] {
        self.flags.find(&[flag]).map_or(&[], |index| &self.members.as_slice()[index as usize])
    }

    /// The groups of some flags.
    pub fn of(&self, flags: &Flags) -> Vec<u32> {
        let mut groups = Vec::new();
        flags.all().iter().for_each(|&flag| groups.extend_from_slice(self.of_flag(flag)));
        groups
    }

    fn add_group(&mut self, group: Group) -> usize {
        let index = self.flags.intern(&[group.flag]) as usize;
        self.members.resize_with(self.flags.count(), Vec::new);
        self.members[index].push(self.groups.len() as u32);
        self.groups.push(group);
        self.groups.len() - 1
    }
}

impl Affixes {
    pub fn new(file: &AffixFile, options: &Expansion) -> Result<Self> {
        let fields =
            |line| Vec::from_iter(str::split(line, [' ', '\t']).filter(|it| !it.is_empty()));
        let (mut affixes, mut lines, mut tables) =
            (Self::default(), (1..).zip(file.text.lines()), Vec::new());
        let mut refused = None;
        while let Some((number, text)) = lines.next() {
            let line = (number, fields(text));
            let Some(&name) = line.1.first().filter(|_| !text.starts_with([' ', '\t'])) else {
                continue;
            };
            let is_ignored = options.ignored.iter().any(|it| it == name);
            if let Some(&(_, least)) = TABLES.iter().find(|table| table.0 == name) {
                let rows = rows(
                    &line,
                    least,
                    &mut lines.by_ref().map(|(number, text)| (number, fields(text))),
                )?;
                tables.extend((!is_ignored).then_some((line, rows)));
            } else if let Some(index) = REFUSED.iter().position(|&it| it == name) {
                refused = refused.or((!is_ignored)
                    .then_some((number, index))
                    .filter(|it| it.1 < 2 || options.has_compounds));
            } else if !is_ignored {
                affixes.obey(file, &line)?;
            }
        }
        // The roles of flags are known only now.
        for (head, rows) in &tables {
            match head.1[0] {
                "PFX" | "SFX" => affixes.add_affixes(file, head, rows)?,
                "COMPOUNDRULE" => affixes
                    .compounding
                    .rules
                    .extend(rows.iter().map(|row| compound_rule(file, row.1[1]))),
                _ => {}
            }
        }
        refused.map_or(Ok(affixes), |(line, index)| Err(refusal(line, index)))
    }

    pub fn flags(&self, numbers: Vec<Flag>) -> Flags {
        Flags::new(numbers, &self.roles)
    }

    /// Whether some flag has one of these roles.
    pub fn has_role(&self, roles: Roles) -> bool {
        self.roles.iter().any(|it| it.1 & roles != 0)
    }

    /// Any other directive only guides suggestions, or Hunspell does not know it either.
    fn obey(&mut self, file: &AffixFile, line: &Line) -> Result<()> {
        let (compounding, value) =
            (&mut self.compounding, line.1.get(1).copied().unwrap_or_default());
        match line.1[0] {
            "FULLSTRIP" => self.may_strip_all = true,
            "CHECKSHARPS" => self.checks_sharps = true,
            "LANG" => self.is_turkic = ["az", "az_AZ", "crh", "tr", "tr_TR"].contains(&value),
            "COMPOUNDMIN" => compounding.min_letters = Some(count(line, 1)?.max(1)),
            "COMPOUNDWORDMAX" => compounding.max_words = Some(count(line, 1)?),
            "COMPOUNDMORESUFFIXES" => compounding.takes_two_suffixes = true,
            "CHECKCOMPOUNDTRIPLE" => compounding.checks_triples = true,
            "CHECKCOMPOUNDCASE" => compounding.checks_case = true,
            "FLAG" if !["long", "num", "UTF-8"].contains(&value) => {
                return Err(fault(line, "`FLAG` takes `long`, `num` or `UTF-8`"));
            }
            name => {
                if let Some(&(_, roles)) = ROLES.iter().find(|known| known.0 == name) {
                    self.roles.push((flag(file, line)?, roles));
                }
            }
        }
        Ok(())
    }

    fn add_affixes(&mut self, file: &AffixFile, head: &Line, rows: &[Line]) -> Result<()> {
        let (own, is_prefix, mut groups) =
            (flag(file, head)?, head.1[0] == "PFX", Keyed::default());
        for row in rows {
            if file.garbled_affix == Some(row.0) {
                return Err(fault(
                    row,
                    "`SET` says UTF-8, but its letters are in another encoding",
                ));
            }
            if row.1[1] != head.1[1] && flag(file, row)? != own {
                return Err(fault(
                    row,
                    &format!("line {} promises an affix of the flag {} here", head.0, head.1[1]),
                ));
            }
            let (added, written) = row.1[3].split_once('/').unwrap_or((row.1[3], ""));
            let written = file
                .unaliased(written)
                .ok_or_else(|| fault(row, "its flags are not the number of a line `AF`"))?;
            let texts =
                [row.1[2], &file.conversions.without_ignored(added), row.1.get(4).unwrap_or(&".")];
            if texts.iter().any(|text| text.as_bytes().contains(&0)) {
                return Err(fault(row, "it has a zero byte"));
            }
            let rule = Rule::new(texts, is_prefix, row.0)
                .ok_or_else(|| fault(row, "the brackets of its condition do not match"))?;
            let (is_empty, mut key) = (rule.added.is_empty(), file.numbers(written));
            key.push(is_empty.into());
            let (roles, side) =
                (&self.roles, if is_prefix { &mut self.prefixes } else { &mut self.suffixes });
            let group = *groups.entry(&key, || {
                let flags = Flags::new(file.numbers(written), roles);
                side.add_group(Group {
                    flag: own,
                    is_cross: head.1[2].starts_with('Y'),
                    is_empty,
                    flags,
                    rules: Vec::new(),
                })
            });
            side.groups[group].rules.push(rule);
        }
        Ok(())
    }
}

fn fault((line, fields): &Line, cause: &str) -> LineError {
    LineError { line: *line, message: format!("{} is faulty: {cause}", excerpt(&fields.join(" "))) }
}

fn refusal(line: usize, index: usize) -> LineError {
    let name = REFUSED[index];
    let other = if index < 2 { "" } else { ", or `compounds = false` to accept no compound" };
    let message = format!(
        "`{name}` changes which words Hunspell accepts, and is not supported\n\
         help: write `ignore = {name:?}` to pass over it{other}"
    );
    LineError { line, message }
}

fn flag(file: &AffixFile, line: &Line) -> Result<Flag> {
    let first = line.1.get(1).and_then(|text| file.numbers(text).first().copied());
    first.ok_or_else(|| fault(line, &format!("expected a flag, which here is {}", file.spelling())))
}

/// The number that a field begins with.
fn count(line: &Line, field: usize) -> Result<u32> {
    let digits =
        line.1.get(field).and_then(|text| text.split(|it: char| !it.is_ascii_digit()).next());
    digits
        .and_then(|it| it.parse().ok())
        .ok_or_else(|| fault(line, &format!("expected a count as field {}", field + 1)))
}

/// The lines that the head of a table promises.
fn rows<'t>(
    head: &Line,
    least: usize,
    lines: &mut dyn Iterator<Item = Line<'t>>,
) -> Result<Vec<Line<'t>>> {
    let (name, mut rows) = (head.1[0], Vec::new());
    let count = count(head, if least == 4 { 3 } else { 1 })?;
    while rows.len() < count as usize {
        // Hunspell knows an affix by its flag alone, and one dictionary has an `SFT`.
        let is_own = |row: &Line| {
            row.1.first() == Some(&name) || (least == 4 && row.1.get(1) == head.1.get(1))
        };
        match lines.next().filter(is_own) {
            Some(row) if row.1.len() >= least => rows.push(row),
            Some(row) => return Err(fault(&row, &format!("expected at least {least} fields"))),
            None => {
                return Err(fault(
                    head,
                    &format!("it promises {count} lines `{name}`, but only {} follow", rows.len()),
                ));
            }
        }
    }
    Ok(rows)
}

/// `n*mp`, or with longer flags `(aa)?(bb)`.
fn compound_rule(file: &AffixFile, text: &str) -> Vec<(Flag, u32, Option<u32>)> {
    let mut rule: Vec<(Flag, u32, Option<u32>)> = Vec::new();
    for piece in text.split_inclusive(['*', '?', '(', ')']) {
        let flags = file.numbers(piece.trim_end_matches(['*', '?', '(', ')']));
        rule.extend(flags.into_iter().map(|flag| (flag, 1, Some(1))));
        if let (Some(last), true) = (rule.last_mut(), piece.ends_with(['*', '?'])) {
            (last.1, last.2) = (0, piece.ends_with('?').then_some(1));
        }
    }
    rule
}
