//! Random `dfa!` expressions, each with its short words worked out from the definitions.
//!
//! A language here is the set of its words up to `LONGEST` letters. That is exact as long as no
//! operation looks at longer words of an operand, so those that would get an operand cut to size.

use fastrand::Rng;
use std::collections::BTreeSet;

const LETTERS: [char; 3] = ['a', 'b', 'ж'];
const LONGEST: usize = 5;

type Word = Vec<char>;
type Words = BTreeSet<Word>;

fn words(texts: &[&str]) -> Words {
    texts.iter().map(|text| text.chars().collect()).collect()
}

fn concat(left: &Words, right: &Words) -> Words {
    let pairs = left.iter().flat_map(|a| right.iter().map(move |b| (a, b)));
    pairs.filter(|(a, b)| a.len() + b.len() <= LONGEST).map(|(a, b)| [&a[..], b].concat()).collect()
}

fn repeat(base: &Words, min: usize, max: usize) -> Words {
    let powers = std::iter::successors(Some(words(&[""])), |power| Some(concat(power, base)));
    powers.take(max + 1).skip(min).flatten().collect()
}

fn star(base: &Words) -> Words {
    repeat(base, 0, LONGEST)
}

fn universe() -> Words {
    star(&LETTERS.iter().map(|&letter| vec![letter]).collect())
}

fn select(test: impl Fn(&[char]) -> bool) -> Words {
    universe().into_iter().filter(|word| test(word)).collect()
}

/// Every way to cut a word in three.
fn thirds(word: &[char]) -> impl Iterator<Item = [&[char]; 3]> {
    (0..=word.len())
        .flat_map(move |i| (i..=word.len()).map(move |j| [&word[..i], &word[i..j], &word[j..]]))
}

/// Every way to deal a word's letters out in two, as the runs that each hand gets.
fn deals(word: &[char]) -> impl Iterator<Item = [Vec<Word>; 2]> {
    (0..1u32 << word.len()).map(move |mask| {
        let dealt: Vec<_> = word.iter().enumerate().map(|(i, &c)| (mask >> i & 1, c)).collect();
        let runs = |hand| dealt.chunk_by(|a, b| a.0 == b.0).filter(move |run| run[0].0 == hand);
        [0, 1].map(|hand| runs(hand).map(|run| run.iter().map(|&(_, c)| c).collect()).collect())
    })
}

struct Generator<'a> {
    rng: &'a mut Rng,
    alphabet: Words,
}

type Expression = (String, Words);

impl Generator<'_> {
    /// An operand with no word too long to be known.
    fn finite(&mut self, depth: u32, longest: usize) -> Expression {
        let (text, mut language) = self.expression(depth);
        language.retain(|word| word.len() <= longest);
        (format!("({text} & one_of(\"abж\"){{0,{longest}}})"), language)
    }

    fn expression(&mut self, depth: u32) -> Expression {
        let kind = if depth == 0 { 0 } else { self.rng.u32(..24) };
        let depth = depth.saturating_sub(1);
        match kind {
            0 => self.leaf(),
            1..14 => self.operator(kind, depth),
            14..16 => self.restriction(depth),
            16..18 => self.machine(kind == 16, depth),
            _ => self.shortening(kind, depth),
        }
    }

    fn leaf(&mut self) -> Expression {
        let leaves = [
            ("\"a\"", words(&["a"])),
            ("'b'", words(&["b"])),
            ("\"ж\"", words(&["ж"])),
            ("\"ab\"", words(&["ab"])),
            ("\"\"", words(&[""])),
            ("'a'..='b'", words(&["a", "b"])),
            ("one_of(\"жa\")", words(&["a", "ж"])),
            ("regex(\"b+|a\")", &repeat(&words(&["b"]), 1, LONGEST) | &words(&["a"])),
            ("(nothing | \"ba\")", words(&["ba"])),
            (" . ", self.alphabet.clone()),
        ];
        self.rng.choice(leaves).map(|(text, language)| (text.into(), language)).unwrap()
    }

    fn operator(&mut self, kind: u32, depth: u32) -> Expression {
        let ((a, x), (b, y)) = (self.expression(depth), self.expression(depth));
        let (anything, count) = (star(&self.alphabet), self.rng.usize(..3));
        match kind {
            1 | 2 => (format!("({a} {b})"), concat(&x, &y)),
            3 => (format!("({a} | {b})"), &x | &y),
            4 => (format!("({a}* & {b})"), &star(&x) & &y),
            5 => (format!("({a}+ - {b})"), &concat(&x, &star(&x)) - &y),
            6 => (format!("(!{a})"), &anything - &x),
            7 => (format!("({a}{{{count},}})"), concat(&repeat(&x, count, count), &star(&x))),
            8 => (
                format!("({a}{{{count},3}} {b}?)"),
                concat(&repeat(&x, count, 3), &repeat(&y, 0, 1)),
            ),
            9 => (format!("({a}{{{count}}})"), repeat(&x, count, count)),
            10 => (format!("contains({a})"), concat(&concat(&anything, &x), &anything)),
            11 => (
                format!("reverse({a})"),
                x.into_iter().map(|word| word.into_iter().rev().collect()).collect(),
            ),
            12 => {
                let is_dealt = |[left, right]: [Vec<Word>; 2]| {
                    x.contains(&left.concat()) && y.contains(&right.concat())
                };
                (format!("shuffle({a}, {b})"), select(|word| deals(word).any(is_dealt)))
            }
            _ => {
                let noise = star(&y);
                let is_dealt = |[kept, runs]: [Vec<Word>; 2]| {
                    x.contains(&kept.concat()) && runs.iter().all(|run| noise.contains(run))
                };
                (format!("ignore({a}, {b})"), select(|word| deals(word).any(is_dealt)))
            }
        }
    }

    /// The operations whose words can come from longer ones.
    fn shortening(&mut self, kind: u32, depth: u32) -> Expression {
        let ((a, x), (b, y)) = (
            self.finite(depth, if kind < 22 { LONGEST } else { LONGEST - 2 }),
            self.expression(depth),
        );
        let cuts = || x.iter().flat_map(|word| (0..=word.len()).map(|at| word.split_at(at)));
        match kind {
            18 => (format!("prefixes({a})"), cuts().map(|cut| cut.0.into()).collect()),
            19 => (format!("suffixes({a})"), cuts().map(|cut| cut.1.into()).collect()),
            20 => (
                format!("strip_prefix({a}, {b})"),
                cuts().filter(|cut| y.contains(cut.0)).map(|cut| cut.1.into()).collect(),
            ),
            21 => (
                format!("strip_suffix({a}, {b})"),
                cuts().filter(|cut| y.contains(cut.1)).map(|cut| cut.0.into()).collect(),
            ),
            _ => {
                let edits = self.rng.usize(..3);
                let near = select(|word| {
                    x.iter().any(|source| source == word || self.is_within(source, word, edits))
                });
                (format!("within_edits({a}, {edits})"), near)
            }
        }
    }

    /// Levenshtein's recurrence, over members of the alphabet and letters foreign to it.
    fn is_within(&self, source: &[char], word: &[char], edits: usize) -> bool {
        let is_foreign = |unit: &[char]| {
            unit.len() == 1 && !self.alphabet.iter().flatten().any(|&c| c == unit[0])
        };
        let units = (0..=source.len()).filter(|&n| {
            n == 0 || self.alphabet.contains(&source[..n]) || is_foreign(&source[..n])
        });
        let pairs = units.flat_map(|taken| (0..=word.len()).map(move |written| (taken, written)));
        (source.is_empty() && word.is_empty())
            || pairs.skip(1).any(|(taken, written)| {
                let rest = |edits| self.is_within(&source[taken..], &word[written..], edits);
                let can_write = written == 0 || self.alphabet.contains(&word[..written]);
                if source[..taken] == word[..written] {
                    rest(edits)
                } else {
                    edits > 0 && can_write && rest(edits - 1)
                }
            })
    }

    fn restriction(&mut self, depth: u32) -> Expression {
        let ((subject, x), anything) = (self.expression(depth), star(&self.alphabet));
        let (mut texts, mut contexts) = (Vec::new(), Vec::new());
        for _ in 0..self.rng.u32(1..3) {
            let [(left, before), (right, after)] = [true, false].map(|is_left| {
                let (text, side) = if self.rng.u32(..4) == 0 {
                    (String::new(), words(&[""]))
                } else {
                    self.expression(depth.min(1))
                };
                let open =
                    if is_left { concat(&anything, &side) } else { concat(&side, &anything) };
                match self.rng.u32(..5) {
                    0 => (if is_left { format!("# {text}") } else { format!("{text} #") }, side),
                    1 if !text.is_empty() => (format!("( # | {text})"), &open | &words(&[""])),
                    _ => (text, open),
                }
            });
            texts.push(format!("{left} _ {right}"));
            contexts.push((before, after));
        }
        let is_licensed = |[u, v, w]: [&[char]; 3]| {
            let occurs = anything.contains(u) && x.contains(v) && anything.contains(w);
            !occurs
                || contexts.iter().any(|(before, after)| before.contains(u) && after.contains(w))
        };
        let language = select(|word| anything.contains(word) && thirds(word).all(is_licensed));
        (format!("({subject} => {})", texts.join(" , ")), language)
    }

    /// Three states, written as an automaton or as a grammar that leans either way.
    fn machine(&mut self, is_automaton: bool, depth: u32) -> Expression {
        let ends = [
            (0, 1),
            (1, 2),
            (self.rng.usize(..3), self.rng.usize(..3)),
            (self.rng.usize(..3), self.rng.usize(..3)),
        ];
        let edges = ends.map(|(source, target)| (source, self.expression(depth.min(1)), target));
        let second_start = self.rng.usize(..3);
        let mut reaching = [0, 1, 2].map(|state| {
            if state == 0 || state == second_start { words(&[""]) } else { Words::new() }
        });
        loop {
            let before = reaching.clone();
            for (source, (_, label), target) in &edges {
                reaching[*target].extend(concat(&before[*source], label));
            }
            if reaching == before {
                break;
            }
        }
        let lines = |line: fn(usize, &str, usize) -> String| {
            edges.iter().map(|(p, (label, _), q)| line(*p, label, *q)).collect::<String>()
        };
        let text = if is_automaton {
            format!(
                "automaton {{ start 0, {second_start}; accept 2; {} }}",
                lines(|p, label, q| format!("{p} -> {q} on {label}; "))
            )
        } else if self.rng.bool() {
            format!(
                "grammar {{ S -> Q0 | Q{second_start}; Q2 -> \"\"; {} }}",
                lines(|p, label, q| format!("Q{p} -> {label} Q{q}; "))
            )
        } else {
            format!(
                "grammar {{ Q2 -> nothing; Q0 -> \"\"; Q{second_start} -> \"\"; {} }}",
                lines(|p, label, q| format!("Q{q} -> Q{p} {label}; "))
            )
        };
        (text, reaching[2].clone())
    }
}

pub fn cases(rng: &mut Rng) -> Vec<String> {
    let alphabets: [&[&str]; 4] =
        [&["a", "b", "ж"], &["a", "b"], &["a", "b", "aж"], &["ab", "a", "жж"]];
    let case = |index: usize| {
        let members = alphabets[index % alphabets.len()];
        let (text, language) =
            Generator { rng, alphabet: words(members) }.expression(1 + index as u32 / 4 % 3);
        let alphabet =
            members.iter().map(|member| format!("{member:?}")).collect::<Vec<_>>().join(" | ");
        let source = format!(
            "alphabet = {alphabet}; #[dfa(allow_empty, allow_suspicious)] fn accepts_word = {text};"
        );
        let words: Vec<String> = language.iter().map(|word| word.iter().collect()).collect();
        format!(
            "({source:?}, {{ dfa! {{ {source} }} accepts_word }}, {:?})",
            words.iter().map(|word| format!("{word},")).collect::<String>()
        )
    };
    (0..300).map(case).collect()
}
