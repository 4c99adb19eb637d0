//! Turns a sign into something that vector instructions can scan for, and estimates how often
//! that scan stops.

use super::signs::{ByteSet, Sign, Spelling, union};
use crate::plan::heaviest::heaviest;

const MAX_PROBES: usize = 4;
const BUCKETS: usize = 8;
const MAX_PIECES: usize = 64;

/// The fields of the runtime's probe, which tests one byte against eight patterns.
pub struct Probe {
    pub offset: u8,
    pub low: [u8; 16],
    pub high: [u8; 16],
}

/// How often each byte occurs.
pub type Rates = [f64; 256];

fn members(set: &ByteSet) -> impl Iterator<Item = u8> {
    let rows = (0u8..).zip(*set).filter(|&(_, lows)| lows != 0);
    rows.flat_map(|(high, lows)| {
        (0..16).filter(move |low| lows >> low & 1 == 1).map(move |low| high << 4 | low)
    })
}

fn rate(set: &ByteSet, rates: &Rates) -> f64 {
    members(set).map(|byte| rates[usize::from(byte)]).sum::<f64>().min(1.0)
}

/// The rarest run of bytes that all spellings share, and how often it occurs. A sign at the start
/// of a match has to stay there, so only its first run counts.
pub fn literal(sign: &Sign, rates: &Rates) -> (Vec<u8>, f64) {
    let only_byte = |(offset, set): (usize, &ByteSet)| {
        let is_shared = sign.spellings.iter().all(|spelling| spelling[offset] == *set);
        members(set).next().filter(|_| is_shared && members(set).count() == 1)
    };
    let shared: Vec<_> = sign.spellings[0].iter().enumerate().map(only_byte).collect();
    let runs = shared.split(Option::is_none).take(if sign.is_at_start { 1 } else { usize::MAX });
    let rated = |run: &[Option<u8>]| {
        let bytes: Vec<_> = run.iter().flatten().copied().collect();
        let rate = bytes.iter().map(|&byte| rates[usize::from(byte)].min(1.0)).product();
        (bytes, rate)
    };
    runs.map(rated).fold((Vec::new(), 1.0), |best, run| if run.1 < best.1 { run } else { best })
}

/// The offsets that tell the spellings from other text best, and how often they would all agree.
pub fn choose_offsets(spellings: &[Spelling], rates: &Rates) -> (Vec<usize>, f64) {
    let rates: Vec<Vec<f64>> =
        spellings.iter().map(|sets| sets.iter().map(|set| rate(set, rates)).collect()).collect();
    let (mut offsets, mut passing, mut total) =
        (Vec::new(), vec![1.0; spellings.len()], f64::INFINITY);
    // Letters are far from independent, so probes are added well past the point where the estimate
    // says that hits are rare.
    while offsets.len() < MAX_PROBES && total > 1e-5 {
        let with = |offset: usize| {
            (
                passing
                    .iter()
                    .zip(&rates)
                    .map(|(so_far, rates)| so_far * rates[offset])
                    .sum::<f64>(),
                offset,
            )
        };
        let unused = (0..spellings[0].len()).filter(|offset| !offsets.contains(offset));
        let best = unused.map(with).min_by(|a, b| a.0.total_cmp(&b.0));
        let Some((lower, offset)) = best.filter(|&(lower, _)| lower < 0.9 * total) else { break };
        passing.iter_mut().zip(&rates).for_each(|(so_far, rates)| *so_far *= rates[offset]);
        offsets.push(offset);
        total = lower;
    }
    ((0..spellings[0].len()).filter(|offset| offsets.contains(offset)).collect(), total)
}

/// The smallest set that holds this one and is a product of high and low halves, since that is
/// what one bit of a probe can test.
fn rectangle(set: &ByteSet) -> ByteSet {
    let lows = set.iter().fold(0, |all, lows| all | lows);
    set.map(|row| if row == 0 { 0 } else { lows })
}

/// The probes at these offsets, and how often they all pass.
pub fn probes(spellings: &[Spelling], offsets: &[usize], rates: &Rates) -> (Vec<Probe>, f64) {
    let mut pieces: Vec<Spelling> =
        spellings.iter().map(|sets| offsets.iter().map(|&offset| sets[offset]).collect()).collect();
    for index in 0..offsets.len() {
        // The rows of a set are rectangles, so splitting by them loses nothing.
        let rows = |piece: &Spelling| {
            let row = |high: usize| {
                let mut narrowed = piece.clone();
                narrowed[index] =
                    std::array::from_fn(|other| if other == high { piece[index][high] } else { 0 });
                narrowed
            };
            (0..16).filter(|&high| piece[index][high] != 0).map(row).collect::<Vec<_>>()
        };
        let split: Vec<_> = pieces.iter().flat_map(rows).collect();
        if split.len() <= MAX_PIECES {
            pieces = split;
        }
    }

    let rate_of = |sets: &Spelling| sets.iter().map(|set| rate(set, rates)).product::<f64>();
    let pieces: Vec<_> = pieces.into_iter().map(|piece| (rate_of(&piece), piece)).collect();
    // The frequent pieces go first, each to the bucket that it loosens least.
    let mut buckets = vec![(0.0, vec![ByteSet::default(); offsets.len()]); BUCKETS];
    for (_, piece) in heaviest(pieces, usize::MAX, |piece| piece.0) {
        let joined = |(index, (old, sets)): (usize, &(f64, Spelling))| {
            let sets: Spelling =
                sets.iter().zip(&piece).map(|(a, b)| rectangle(&union(a, b))).collect();
            let new = rate_of(&sets);
            (new - old, index, (new, sets))
        };
        if let Some((_, index, bucket)) =
            buckets.iter().enumerate().map(joined).min_by(|a, b| a.0.total_cmp(&b.0))
        {
            buckets[index] = bucket;
        }
    }

    let probe = |(index, &offset): (usize, &usize)| {
        let mut probe = Probe { offset: offset as u8, low: [0; 16], high: [0; 16] };
        for (bit, (_, sets)) in buckets.iter().enumerate() {
            for byte in members(&sets[index]).map(usize::from) {
                probe.low[byte & 15] |= 1 << bit;
                probe.high[byte >> 4] |= 1 << bit;
            }
        }
        probe
    };
    (offsets.iter().enumerate().map(probe).collect(), buckets.iter().map(|bucket| bucket.0).sum())
}
