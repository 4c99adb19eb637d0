//! Turns a factor into a literal or into Teddy, from Hyperscan, and estimates how often each hits.
//!
//! For `cat|dog`, each spelling gets one of eight *buckets*, a bit in a byte. A *test* is a shufti
//! at one offset: it looks up both halves of a byte, and gives the buckets that allow them. A hit
//! is where a bucket survives all tests. In "cot", `c` leaves only the bucket of "cat" and `o` only
//! that of "dog". If the two had to share a bucket, "cot" would be a false hit.

use super::byte_set::{ByteSet, Rates};
use super::factors::{Factor, Spelling};
use crate::heaviest::heaviest;
use automata_layout::shufti::{MAX_OFFSET, MAX_TESTS, Shufti};

const MAX_LITERAL_TESTS: usize = 3;
const BUCKETS: usize = 8;
const MAX_PATTERNS: usize = 64;

/// Where this share of positions passes some tests, it pays to branch before the others. The branch
/// is taken for 64 positions at once, and real words pass more often than the model's.
const QUICK_RATE: f64 = 1e-3;

/// Letters are far from independent, so no factor is trusted to be rarer than this.
pub const LOWEST_RATE: f64 = 1e-5;

/// `memchr` takes this many bytes at once, and pays where they are no more frequent than this.
const MAX_RARE_BYTES: usize = 3;
const MAX_RARE_RATE: f64 = 0.05;

/// A string of bytes, and where those are that its scan compares. A long one has no scan.
pub struct Literal {
    pub bytes: Vec<u8>,
    pub offsets: Vec<usize>,
}

impl Literal {
    pub fn new(bytes: Vec<u8>, rates: &Rates) -> Self {
        // Neighbouring letters often come together, so a distant byte tells more.
        let mut offsets = Vec::<usize>::new();
        let length = if bytes.len() > MAX_OFFSET { 0 } else { bytes.len() };
        while offsets.len() < length.min(MAX_LITERAL_TESTS) {
            let weight = |&offset: &usize| {
                let gap = offsets.iter().map(|other| other.abs_diff(offset)).min().unwrap_or(1);
                gap.min(4) as f64 / rates.of_byte(bytes[offset])
            };
            offsets.push(heaviest((0..length).collect(), 1, weight)[0]);
        }
        Self { bytes, offsets }
    }
}

/// The rarest run of bytes that all spellings share, and how often it occurs. A factor at the start
/// of a match has to stay there, so only its first run counts.
pub fn literal(factor: &Factor, rates: &Rates) -> (Vec<u8>, f64) {
    let only_byte = |(offset, set): (usize, &ByteSet)| {
        let is_shared =
            set.len() == 1 && factor.spellings.iter().all(|spelling| spelling[offset] == *set);
        set.members().next().filter(|_| is_shared)
    };
    let shared: Vec<_> = factor.spellings[0].iter().enumerate().map(only_byte).collect();
    let runs =
        shared.split(Option::is_none).take(if factor.is_at_start() { 1 } else { usize::MAX });
    let rated = |run: &[Option<u8>]| {
        let bytes: Vec<_> = run.iter().flatten().copied().collect();
        let rate = bytes.iter().map(|&byte| rates.of_byte(byte).min(1.0)).product();
        (bytes, rate)
    };
    runs.map(rated).fold((Vec::new(), 1.0), |best, run| if run.1 < best.1 { run } else { best })
}

/// The offsets that tell the spellings from other text, best first, and how often they would all
/// agree.
pub fn choose_offsets(spellings: &[Spelling], rates: &Rates) -> (Vec<usize>, f64) {
    let rates: Vec<Vec<f64>> =
        spellings.iter().map(|sets| sets.iter().map(|&set| rates.of(set)).collect()).collect();
    let (mut offsets, mut passing, mut total) =
        (Vec::new(), vec![1.0; spellings.len()], f64::INFINITY);
    while offsets.len() < MAX_TESTS && total > LOWEST_RATE {
        let with = |offset: usize| {
            let each = passing.iter().zip(&rates).map(|(so_far, rates)| so_far * rates[offset]);
            (each.sum::<f64>(), offset)
        };
        let unused = (0..spellings[0].len()).filter(|offset| !offsets.contains(offset));
        let best = unused.map(with).min_by(|a, b| a.0.total_cmp(&b.0));
        let Some((lower, offset)) = best.filter(|&(lower, _)| lower < 0.9 * total) else { break };
        passing.iter_mut().zip(&rates).for_each(|(so_far, rates)| *so_far *= rates[offset]);
        offsets.push(offset);
        total = lower;
    }
    (offsets, total.max(LOWEST_RATE))
}

/// Each bucket has a set of bytes for each of the offsets.
pub struct Teddy {
    offsets: Vec<usize>,
    buckets: Vec<Spelling>,
    /// How many tests it takes to rule out nearly all text.
    pub quick_tests: usize,
    /// Applies only to a factor at the start of a match.
    pub run: Option<Run>,
    /// An offset and the few rare bytes that may stand there, for `memchr`; or no bytes.
    pub rare: (usize, Vec<u8>),
    /// Its [`rate`](Self::rate) in the text that it was planned for.
    pub stops: f64,
}

/// Every match starts with so many characters that have only these bytes.
pub struct Run {
    pub length: usize,
    pub bytes: ByteSet,
}

impl Run {
    /// It is exact for printable ASCII. The control characters share a bucket, as the rest do.
    pub fn test(&self) -> Shufti {
        let mut buckets = [ByteSet::default(); BUCKETS];
        for high in 0..16 {
            let bucket = match high {
                ..2 => 0,
                2..8 => high - 1,
                _ => BUCKETS - 1,
            };
            buckets[bucket] = buckets[bucket].union(self.bytes.row(high));
        }
        test(0, buckets.iter())
    }
}

fn test<'a>(offset: usize, buckets: impl Iterator<Item = &'a ByteSet>) -> Shufti {
    let mut test = Shufti { offset: offset as u8, ..Shufti::NOTHING };
    for (bucket, set) in buckets.enumerate() {
        set.members().for_each(|byte| test.allow(byte, bucket));
    }
    test
}

impl Teddy {
    pub fn new(spellings: &[Spelling], rates: &Rates) -> Self {
        let (offsets, _) = choose_offsets(spellings, rates);
        let buckets = pack(patterns(spellings, &offsets), offsets.len(), rates);
        let is_enough = |&count: &usize| {
            buckets.iter().map(|sets| joint_rate(&sets[..count], rates)).sum::<f64>() <= QUICK_RATE
        };
        let quick_tests = (1..offsets.len()).find(is_enough).unwrap_or(offsets.len());
        let (mut rare, mut lowest) = ((0, Vec::new()), MAX_RARE_RATE);
        for (index, &offset) in offsets.iter().enumerate() {
            let set = buckets.iter().fold(ByteSet::default(), |all, sets| all.union(sets[index]));
            if rates.of(set) < lowest && set.len() <= MAX_RARE_BYTES {
                (rare, lowest) = ((offset, set.members().collect()), rates.of(set));
            }
        }
        let teddy = Self { offsets, buckets, quick_tests, run: None, rare, stops: 0.0 };
        Self { stops: teddy.rate(rates), ..teddy }
    }

    /// How often a position is a hit.
    pub fn rate(&self, rates: &Rates) -> f64 {
        self.buckets.iter().map(|sets| joint_rate(sets, rates)).sum()
    }

    pub fn tests(&self) -> Vec<Shufti> {
        let at = |(index, &offset): (usize, &usize)| {
            test(offset, self.buckets.iter().map(|sets| &sets[index]))
        };
        self.offsets.iter().enumerate().map(at).collect()
    }
}

fn joint_rate(sets: &[ByteSet], rates: &Rates) -> f64 {
    sets.iter().map(|&set| rates.of(set)).product()
}

/// The spellings at these offsets, split into [rectangles](ByteSet::rectangle) as long as those stay few.
fn patterns(spellings: &[Spelling], offsets: &[usize]) -> Vec<Spelling> {
    let mut patterns: Vec<Spelling> =
        spellings.iter().map(|sets| offsets.iter().map(|&offset| sets[offset]).collect()).collect();
    for index in 0..offsets.len() {
        // The bytes with one high half are a rectangle, so splitting by them loses nothing.
        let rows = |pattern: &Spelling| {
            let narrowed = |row| {
                let mut narrowed = pattern.clone();
                narrowed[index] = row;
                narrowed
            };
            let rows = (0..16).map(|high| pattern[index].row(high));
            rows.filter(|row| !row.is_empty()).map(narrowed).collect::<Vec<_>>()
        };
        let split: Vec<_> = patterns.iter().flat_map(rows).collect();
        if split.len() <= MAX_PATTERNS {
            patterns = split;
        }
    }
    patterns
}

/// Puts each pattern, the frequent ones first, into the bucket that it loosens least.
fn pack(patterns: Vec<Spelling>, width: usize, rates: &Rates) -> Vec<Spelling> {
    let mut buckets = vec![(0.0, vec![ByteSet::default(); width]); BUCKETS];
    let patterns: Vec<_> =
        patterns.into_iter().map(|pattern| (joint_rate(&pattern, rates), pattern)).collect();
    for (_, pattern) in heaviest(patterns, usize::MAX, |pattern| pattern.0) {
        let (mut best, mut least) = (0, f64::INFINITY);
        for (index, (old, sets)) in buckets.iter().enumerate() {
            let (sets, pattern, mut new, mut at) = (&sets[..], &pattern[..], 1.0, 0);
            while at < width {
                new *= rates.of(sets[at].union(pattern[at]).rectangle());
                at += 1;
            }
            if new - old < least {
                (best, least) = (index, new - old);
            }
            // Buckets fill up in order, so the others are empty too.
            if *old == 0.0 {
                break;
            }
        }
        let (rate, sets) = &mut buckets[best];
        sets.iter_mut().zip(&pattern).for_each(|(set, more)| *set = set.union(*more).rectangle());
        *rate = joint_rate(sets, rates);
    }
    buckets.into_iter().map(|(_, sets)| sets).collect()
}
