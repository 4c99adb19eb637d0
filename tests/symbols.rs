//! Items over the user's own enum.

mod support;

mod tags {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Tag {
        Det,
        Adj,
        Noun { is_plural: bool },
        Verb(u8),
    }
}

use tags::Tag;

automata_macros::dfa! {
    fn is_np = Tag::Det? Tag::Adj* Tag::Noun+;
    fn lacks_det = !contains(Tag::Det);
    fn ends_in_noun = . .* tags::Tag::Noun;
    fn is_well_ordered = Tag::Det => # _ , (. - Tag::Det - Tag::Adj) _;
    enum Chunk { Phrase = is_np, Other = (. - Tag::Det - Tag::Adj - Tag::Noun)+ }

    assert is_np accepts Tag::Det Tag::Noun, Tag::Noun;
    assert is_np rejects Tag::Det, "";
}

/// Each tag is a letter, so that the `regex` crate can be the oracle. No pattern names `Verb`.
#[test]
fn items_agree_with_regexes_over_letters() {
    let tag = |letter| match letter {
        'd' => Tag::Det,
        'a' => Tag::Adj,
        'n' => Tag::Noun { is_plural: true },
        _ => Tag::Verb(3),
    };
    let whole = ["d?a*n+", "[^d]*", ".+n", "d?(?:[anv]|[nv]d)*", "v+"]
        .map(|pattern| regex::Regex::new(&format!("^(?:{pattern})$")).unwrap());
    let chunk = regex::Regex::new("d?a*n+|v+").unwrap();
    for word in support::all_words("danv", 6) {
        let tags: Vec<_> = word.chars().map(tag).collect();
        let [np, no_det, noun_last, ordered, verbs] =
            whole.each_ref().map(|regex| regex.is_match(&word));
        assert_eq!(
            [is_np(&tags), lacks_det(&tags), ends_in_noun(&tags), is_well_ordered(&tags)],
            [np, no_det, noun_last, ordered],
            "{word}"
        );
        assert_eq!(
            Chunk::classify(&tags),
            np.then_some(Chunk::Phrase).or(verbs.then_some(Chunk::Other))
        );
        let found =
            Chunk::scan(&tags).filter(|token| token.kind().is_some()).map(|token| token.range());
        assert!(found.eq(chunk.find_iter(&word).map(|found| found.range())), "{word}");
        assert_eq!(
            Chunk::scan(&tags).flat_map(|token| token.as_slice()).copied().collect::<Vec<_>>(),
            tags
        );

        let letters: Vec<_> = word.chars().collect();
        assert_eq!(Chunk::classify_by(&letters, |&letter| tag(letter)), Chunk::classify(&tags));
        let by_key = Chunk::scan_by(&letters, |&letter| tag(letter));
        let expected = Chunk::scan(&tags).map(|token| (token.kind(), &letters[token.range()]));
        assert!(by_key.map(|token| (token.kind(), token.as_slice())).eq(expected), "{word}");
    }
}

/// The enum is named as a type parameter of `scan_by` might be.
#[test]
fn a_scan_reads_each_symbol_a_few_times_where_every_token_falls_back() {
    enum T {
        Open,
        Close,
    }
    automata_macros::dfa! { enum Group { Single = T::Open, Closed = (T::Open T::Open)+ T::Close } }
    let (items, reads) = ([true; 5000], std::cell::Cell::new(0));
    let key = |&is_open: &bool| {
        reads.set(reads.get() + 1);
        if is_open { T::Open } else { T::Close }
    };
    assert_eq!(Group::scan_by(&items, key).count(), items.len());
    assert!(reads.get() < 30 * items.len(), "{} reads", reads.get());
}

const _: () =
    assert!(is_np(&[Tag::Noun { is_plural: false }]) && Chunk::classify(&[Tag::Det]).is_none());
