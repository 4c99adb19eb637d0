//! Seeded property tests of the run-time automata.

mod support;

use automata_runtime::{CaseFolding, Context, Count, Dfa, Error, Limits, Nfa};
use fastrand::Rng;
use std::collections::{BTreeMap, BTreeSet};
use support::{LETTERS, all_words, random_dfa, random_nfa, regex};
use unicode_normalization::UnicodeNormalization;

#[test]
fn the_laws_of_the_algebra_hold() -> Result<(), Error> {
    let rng = &mut Rng::with_seed(1);
    let (empty_word, any) = (Dfa::from_words([""]), Dfa::any_char());
    let anything = any.star()?;
    for _ in 0..150 {
        let [a, b, c] = [(); 3].map(|()| random_dfa(rng));
        assert_eq!(a.union(&b)?, b.union(&a)?);
        assert_eq!(
            a.intersection(&b.union(&c)?)?,
            a.intersection(&b)?.union(&a.intersection(&c)?)?
        );
        assert_eq!(a.union(&b)?.complement()?, a.complement()?.intersection(&b.complement()?)?);
        assert_eq!(a.complement()?.complement()?, a);
        assert_eq!(a.difference(&b)?, a.intersection(&b.complement()?)?);
        assert_eq!(a.symmetric_difference(&b)?, a.union(&b)?.difference(&a.intersection(&b)?)?);
        assert_eq!(a.concat(&b)?.concat(&c)?, a.concat(&b.concat(&c)?)?);
        assert_eq!(a.concat(&b.union(&c)?)?, a.concat(&b)?.union(&a.concat(&c)?)?);
        assert_eq!(a.star()?, empty_word.union(&a.concat(&a.star()?)?)?);
        assert_eq!(a.union(&b)?.star()?, a.star()?.concat(&b.star()?)?.star()?);
        assert_eq!(a.plus()?.optional()?, a.star()?);
        assert_eq!(a.power(3)?, a.concat(&a)?.concat(&a)?);
        assert_eq!(a.concat(&b)?.reverse()?, b.reverse()?.concat(&a.reverse()?)?);
        assert_eq!(a.prefixes(), a.strip_suffix(&anything)?);
        assert_eq!(a.suffixes()?, a.reverse()?.prefixes().reverse()?);
        assert_eq!(a.strip_prefix(&b)?.reverse()?, a.reverse()?.strip_suffix(&b.reverse()?)?);
        assert_eq!(a.shuffle(&b)?, b.shuffle(&a)?);
        assert_eq!(a.ignore(&regex("[xy]"))?, a.shuffle(&regex("[xy]*"))?);
        assert_eq!(a.restrict(&[], &any)?, a.containing(&any)?.complement()?);
        let unfollowed = anything.concat(&a)?.concat(&b.concat(&anything)?.complement()?)?;
        assert_eq!(a.restrict(&[Context::new().before(&b)], &any)?, unfollowed.complement()?);
        assert_eq!(a.within_edits(1, &any)?.within_edits(1, &any)?, a.within_edits(2, &any)?);
    }
    Ok(())
}

/// Moore's refinement on a complete table. Returns how many distinct states can still accept.
fn reference_state_count(next: &[Vec<usize>], is_final: &[bool]) -> usize {
    let mut blocks: Vec<_> = is_final.iter().map(|&is_final| usize::from(is_final)).collect();
    loop {
        let mut ids = BTreeMap::new();
        let refine = |(state, row): (usize, &Vec<usize>)| {
            let (signature, fresh) = (
                (blocks[state], row.iter().map(|&target| blocks[target]).collect::<Vec<_>>()),
                ids.len(),
            );
            *ids.entry(signature).or_insert(fresh)
        };
        let refined: Vec<_> = next.iter().enumerate().map(refine).collect();
        if refined == blocks {
            break;
        }
        blocks = refined;
    }
    let (mut reached, mut pending) = (BTreeSet::new(), vec![0]);
    while let Some(state) = pending.pop() {
        if reached.insert(state) {
            pending.extend(&next[state]);
        }
    }
    let is_trap = |state: usize| {
        !is_final[state] && next[state].iter().all(|&target| blocks[target] == blocks[state])
    };
    reached
        .into_iter()
        .filter(|&state| !is_trap(state))
        .map(|state| blocks[state])
        .collect::<BTreeSet<_>>()
        .len()
}

#[test]
fn automata_are_as_small_as_a_reference_minimiser_makes_them() {
    let rng = &mut Rng::with_seed(2);
    for round in 0..400 {
        // Copies of one automaton, wired into each other, leave much to merge.
        let (size, copies) = if round % 50 == 0 {
            (rng.usize(300..700), 4)
        } else {
            (rng.usize(1..12), rng.usize(1..4))
        };
        let base: Vec<Vec<_>> =
            (0..size).map(|_| LETTERS.chars().map(|_| rng.usize(..size)).collect()).collect();
        let finals: Vec<_> = (0..size).map(|_| rng.usize(..size.min(40)) < 2).collect();
        let rewire = |state: usize| {
            base[state % size].iter().map(|target| target + size * rng.usize(..copies)).collect()
        };
        let next: Vec<Vec<_>> = (0..size * copies).map(rewire).collect();
        let mut nfa = Nfa::new();
        nfa.start("0");
        for (state, row) in next.iter().enumerate() {
            for (letter, target) in LETTERS.chars().zip(row) {
                nfa.edge_on(&state.to_string(), letter, &target.to_string());
            }
            if finals[state % size] {
                nfa.accept(&state.to_string());
            }
        }
        assert_eq!(
            nfa.to_dfa().unwrap().state_count(),
            reference_state_count(&next, &finals.repeat(copies))
        );
    }
}

#[test]
fn every_view_of_an_nfa_agrees() -> Result<(), Error> {
    let (rng, words) = (&mut Rng::with_seed(3), all_words(LETTERS, 4));
    for _ in 0..80 {
        let nfa = random_nfa(rng);
        let (dfa, plain, subsets) = (nfa.to_dfa()?, nfa.without_epsilon()?, nfa.determinize()?);
        assert!(plain.states().all(|state| plain.epsilon_closure([state]) == [state]));
        for word in &words {
            let accepts = dfa.matches(word);
            assert_eq!(
                [nfa.matches(word), plain.matches(word), subsets.automaton.matches(word)],
                [accepts; 3]
            );
            assert_eq!(nfa.accepting_paths(word).next().is_some(), accepts);
            let values = nfa.values(word);
            for (forward, backward) in values.forward.iter().zip(&values.backward) {
                assert_eq!(forward.iter().any(|state| backward.contains(state)), accepts);
            }
            // The subset that a word leads to is its forward value.
            let reached =
                subsets.automaton.trace(word).into_iter().find(|step| step.unread.is_empty());
            let index = reached
                .and_then(|step| subsets.automaton.states().position(|state| state == step.state));
            assert_eq!(
                index.map_or(&[][..], |index| &subsets.members[index]),
                values.forward.last().unwrap()
            );
        }
    }
    Ok(())
}

#[test]
fn words_counts_and_witnesses_agree_with_enumeration() -> Result<(), Error> {
    let (rng, words) = (&mut Rng::with_seed(4), all_words(LETTERS, 6));
    let (short, length) = (regex(".{0,6}"), |word: &String| word.chars().count());
    for _ in 0..200 {
        let (a, b) = (random_dfa(rng), random_dfa(rng));
        let accepted: Vec<_> = words.iter().filter(|word| a.matches(word)).cloned().collect();
        assert_eq!(a.words().take_while(|word| length(word) <= 6).collect::<Vec<_>>(), accepted);
        assert_eq!(a.intersection(&short)?.word_count(), Count::Exactly(accepted.len() as u128));
        assert_eq!(
            a.intersection(&short)?,
            Dfa::from_words(accepted.iter().rev().chain(&accepted))
        );

        let first = |test: &dyn Fn(&str) -> bool| words.iter().find(|word| test(word)).cloned();
        let if_short = |witness: Option<String>| witness.filter(|word| length(word) <= 6);
        assert_eq!(if_short(a.shortest_word()), accepted.first().cloned());
        assert_eq!(
            if_short(a.subset_witness(&b)?),
            first(&|word| a.matches(word) && !b.matches(word))
        );
        assert_eq!(
            if_short(a.equality_witness(&b)?),
            first(&|word| a.matches(word) != b.matches(word))
        );
        assert_eq!(a.is_subset(&b), a.subset_witness(&b)?.is_none());
        assert_eq!(a.is_empty(), a.shortest_word().is_none());

        // The shortest pump is as long as the first word that visits a state twice.
        let runner = Nfa::from(&a);
        let repeats = |word: &&String| {
            runner.trace(word).iter().map(|step| step.state).collect::<BTreeSet<_>>().len()
                <= length(word)
        };
        let pump = a.pump()?;
        assert_eq!(
            (a.is_finite(), a.word_count() != Count::Infinite),
            (pump.is_none(), pump.is_none())
        );
        let pumped = |times| {
            pump.as_ref()
                .map(|pump| format!("{}{}{}", pump.prefix, pump.cycle.repeat(times), pump.suffix))
        };
        assert!((0..4).flat_map(pumped).all(|word| a.matches(&word)));
        assert_eq!(
            if_short(pumped(1)).as_ref().map(length),
            accepted.iter().find(repeats).map(length)
        );
    }
    Ok(())
}

#[test]
fn a_long_list_in_no_order_has_just_its_words() {
    let rng = &mut Rng::with_seed(10);
    let word =
        |_| (0..rng.usize(..12)).map(|_| rng.choice(['\0', 'a', 'b', 'ж']).unwrap()).collect();
    let words: Vec<String> = (0..40_000).map(word).collect();
    let (dfa, distinct) = (Dfa::from_words(&words), BTreeSet::from_iter(&words).len());
    assert_eq!(dfa.word_count(), Count::Exactly(distinct as u128));
    assert!(words.iter().all(|word| dfa.matches(word)));
}

#[test]
fn words_are_lazy_however_sparse_their_lengths() {
    assert!(
        regex("(a{1000})*").words().take(20).map(|word| word.len()).eq((0..20).map(|n| 1000 * n))
    );
    assert_eq!(regex("(?s).{40}").words().nth(1), Some("\0".repeat(39) + "\u{1}"));
    assert!(regex(r"[\x{D7FF}-\x{E000}]").words().eq(["\u{D7FF}", "\u{E000}"]));
}

#[test]
fn ignore_case_agrees_with_the_flag() -> Result<(), Error> {
    for pattern in ["straße", "[k-s]+", "σοφός", "ǆ|İ|ı", "Привет", "[𐐀-𐐅]"] {
        assert_eq!(
            regex(pattern).ignore_case(CaseFolding::Simple)?,
            regex(&format!("(?i){pattern}"))
        );
    }
    assert_eq!(regex("iıİIş").ignore_case(CaseFolding::Turkish)?, regex("[iİ][ıI][iİ][ıI][şŞ]"));
    Ok(())
}

#[test]
fn any_normal_form_accepts_just_the_equivalent_spellings() -> Result<(), Error> {
    // Marks of three combining classes, letters that hold one or two of them, and Hangul.
    let letters = "aâạậ\u{302}\u{323}\u{301}\u{5BC}\u{1100}\u{1161}\u{11A8}가각";
    let (rng, words) = (&mut Rng::with_seed(5), all_words(letters, 4));
    let decomposed: Vec<String> = words.iter().map(|word| word.nfd().collect()).collect();
    for _ in 0..12 {
        let chosen: Vec<_> = (0..30).map(|_| rng.usize(..words.len())).collect();
        let language =
            Dfa::from_words(chosen.iter().map(|&index| &words[index])).any_normal_form()?;
        let wanted: BTreeSet<_> = chosen.iter().map(|&index| &decomposed[index]).collect();
        for (word, decomposed) in words.iter().zip(&decomposed) {
            assert_eq!(language.matches(word), wanted.contains(decomposed), "{word:?}");
        }
        assert!(wanted.iter().all(
            |word| language.matches(word) && language.matches(&word.nfc().collect::<String>())
        ));
    }
    assert_eq!(regex("K").any_normal_form()?, regex(r"[K\u{212A}]"));
    assert_eq!(regex("(?s).*").any_normal_form()?, regex("(?s).*"));
    assert!(regex(r"\pL{3}").any_normal_form()?.matches("e\u{301}te\u{301}"));
    Ok(())
}

#[test]
fn any_normal_form_is_equality_under_nfd_in_every_script() -> Result<(), Error> {
    let nfd = |word: &str| word.nfd().collect::<String>();
    let composed: Vec<_> = ('\0'..='\u{2FFFF}').filter(|&c| !c.nfd().eq([c])).collect();
    let all = Dfa::from_words(
        composed.iter().map(|c| format!("{}{}", c.nfd(), u32::from(*c))).step_by(3),
    );
    let all = all.any_normal_form()?;
    assert!(composed.iter().step_by(3).all(|&c| all.matches(&format!("{c}{}", u32::from(c)))));

    // Exclusions, singletons, marks that decompose, and starters that decompose into marks.
    let scripts = [
        "\u{9A1}\u{9BC}\u{9DC}\u{9CD}\u{9C7}\u{9BE}\u{9CB}",
        "A\u{C5}\u{212B}\u{30A}\u{301}\u{341}\u{1FA}\u{323}",
        "\u{3B9}\u{1FBE}\u{308}\u{301}\u{344}\u{390}\u{1FD3}\u{345}",
        "\u{F40}\u{F71}\u{F72}\u{F73}\u{F74}\u{F75}\u{F80}\u{F81}",
        "\u{5E9}\u{5BC}\u{5C1}\u{5B8}\u{FB2A}\u{FB2C}\u{FB49}",
        "\u{8C48}\u{F900}\u{1D157}\u{1D165}\u{1D15E}\u{1D16D};\u{37E}",
    ];
    let rng = &mut Rng::with_seed(9);
    for letters in scripts {
        let (short, words) = (all_words(letters, 3), all_words(letters, 4));
        let chosen = rng.choose_multiple(&short, 60);
        let wanted: BTreeSet<_> = chosen.iter().map(|word| nfd(word)).collect();
        let language = Dfa::from_words(chosen).any_normal_form()?;
        for word in &words {
            assert_eq!(language.matches(word), wanted.contains(&nfd(word)), "{word:?}");
        }
        assert!(language.words().all(|word| wanted.contains(&nfd(&word))));
    }

    // Nine marks of as many combining classes, in each of their orders.
    let marks = "\u{5B0}\u{5B1}\u{5B2}\u{5B3}\u{5B4}\u{5B5}\u{5B6}\u{5B7}\u{5B8}";
    assert_eq!(Dfa::from_words([marks]).any_normal_form()?.word_count(), Count::Exactly(362_880));
    Ok(())
}

#[test]
fn a_regex_is_minimised_by_parts_at_any_depth() -> Result<(), Error> {
    let endings = "ing tion ness ment able less ship hood ward wise like some fold most";
    let around = |before: &str, after: &str| {
        let choices = endings.split(' ').map(|ending| format!("{before}{ending}{after}"));
        choices.collect::<Vec<_>>().join("|")
    };
    let (spread, joined) = (around(".*", ".*"), format!(".*(?:{}).*", around("", "")));
    assert_eq!(regex(&spread).state_count(), 36);
    for frame in ["@", "x(@)y", "(?:(?:@)\n)*", "(?:@){2}", "(?i)^(?:@)$", r"a|b(?:c|\b(?:@))?"] {
        assert_eq!(regex(&frame.replace('@', &spread)), regex(&frame.replace('@', &joined)));
    }
    // Groups keep the parser from taking out the common beginning.
    assert_eq!(regex(&around("(.*", ".*)")), regex(&joined));
    assert_eq!(regex(&around("(?:.*", ".*)?").replace('|', "")), regex(&joined).optional()?);
    let bounded = format!(r".*\b(?:{})\b.*", around("", ""));
    assert_eq!(regex(&around(r".*\b", r"\b.*")), regex(&bounded));
    // The first alternative alone is beyond the limit, but the second ends its growth.
    let (pattern, limits) = ("(?s)[ab]*a[ab]{14}|[ab]{9}.*", Limits::new().max_states(2000));
    assert_eq!(Dfa::from_regex_with_limits(pattern, limits)?, regex("(?s)[ab]{9}.*"));
    Ok(())
}

#[test]
fn negated_classes_are_right_around_the_surrogates() {
    let gap = regex(r"[\x{D7FF}\x{E000}]");
    for pattern in [
        r"[^\x{D7FF}\x{E000}]",
        r"[a[^\x{D7FF}\x{E000}]]",
        r"[^\p{Cn}\p{Co}]",
        r"\P{C}",
        r"(?i)[^\x00-\x{D7FF}\x{E000}]",
    ] {
        assert!(regex(pattern).intersection(&gap).unwrap().is_empty(), "{pattern}");
    }
    assert_eq!(regex(r"[^[^\x{D7FF}\x{E000}]]"), gap);
}

#[test]
fn every_construction_that_can_blow_up_names_its_limit() {
    let limits = Limits::new().max_states(40).max_output(20);
    let limited = |pattern| regex(pattern).with_limits(limits);
    let (seven, eleven, any) = (limited("(a{7})*"), limited("(a{11})*"), Dfa::any_char());
    let (early, late) = (limited("[ab]{9}a[ab]*"), limited("a[ab]{9}"));
    let results = [
        seven.union(&eleven),
        seven.intersection(&eleven),
        seven.difference(&eleven),
        seven.power(u32::MAX),
        early.reverse(),
        limited("[ab]*").concat(&late),
        late.containing(&any),
        late.within_edits(u32::MAX, &any),
        limited("a{9}").shuffle(&regex("b{9}")),
        limited("a[ab]{9}|[ab]").star().and_then(|all| all.concat(&late)),
        Dfa::from_regex("a{4294967295}"),
        Dfa::from_regex("((a{1000}){1000}){1000}"),
    ];
    for (index, result) in results.into_iter().enumerate() {
        assert!(
            result.is_err_and(|error| error.to_string().contains("`max_states`")),
            "case {index}"
        );
    }
    for result in [early.to_att(), limited("(a|bb|ccc|dddd|abcd|dcba)*x").to_regex()] {
        assert!(matches!(result, Err(Error::OutputTooLong { max_output: 20, .. })), "{result:?}");
    }
}

#[test]
fn big_classes_and_large_alphabets_cost_no_more_than_their_edges() -> Result<(), Error> {
    assert!(Nfa::from_regex(r"(\w?){300}")?.without_epsilon()?.matches("слово"));
    assert!(regex(r"\w{20000}").to_dot().contains("19999 -> 20000"));
    let doubled = Dfa::from_words(('一'..).take(15_000).map(|c| format!("{c}{c}")));
    assert!(doubled.is_subset(&Dfa::any_char().repeat(0, Some(15_000))?));
    Ok(())
}
