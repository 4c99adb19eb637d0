//! Sets of bytes, and how often text has their members.
//!
//! Planning asks this thousands of times, unoptimised, so a set is two numbers and not an array.

/// A bit for each ASCII byte, and one for each of the others. The 16 bytes that have the same high
/// four bits are a *row*: the digits lie in row 3.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct ByteSet(u128, u128);

/// The lowest bit of each row of a half.
const ROW_STARTS: u128 = u128::MAX / 0xFFFF;

impl ByteSet {
    /// The bytes that go on with a character in UTF-8.
    pub const CONTINUATIONS: Self = Self(0, u64::MAX as u128);

    pub fn insert(&mut self, byte: u8) {
        *if byte < 0x80 { &mut self.0 } else { &mut self.1 } |= 1 << (byte & 0x7F);
    }

    pub fn is_empty(self) -> bool {
        self.0 | self.1 == 0
    }

    pub fn len(self) -> usize {
        (self.0.count_ones() + self.1.count_ones()) as usize
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1)
    }

    pub fn members(mut self) -> impl Iterator<Item = u8> {
        std::iter::from_fn(move || {
            let (half, first) = if self.0 != 0 { (&mut self.0, 0) } else { (&mut self.1, 0x80) };
            let lowest = half.trailing_zeros() as u8;
            *half &= half.checked_sub(1)?;
            Some(first + lowest)
        })
    }

    /// Its members in one row.
    pub fn row(self, high: usize) -> Self {
        let row = 0xFFFF << (high % 8 * 16);
        if high < 8 { Self(self.0 & row, 0) } else { Self(0, self.1 & row) }
    }

    /// What one bucket of a shufti lets pass: any of its rows with any of its low four bits. For `a` and
    /// `r`, 0x61 and 0x72, that adds `b` and `q`.
    pub fn rectangle(self) -> Self {
        let lows = self.0 | self.1;
        let lows = (lows | lows >> 64) as u64;
        let lows = (lows | lows >> 16 | lows >> 32 | lows >> 48) as u16 as u128;
        Self(occupied_rows(self.0) * lows, occupied_rows(self.1) * lows)
    }
}

/// The lowest bit of each row that has a member. Any of its first 15 bits carries into the last.
fn occupied_rows(half: u128) -> u128 {
    const FIRST_BITS: u128 = 0x7FFF * ROW_STARTS;
    (((half & FIRST_BITS) + FIRST_BITS) | half) >> 15 & ROW_STARTS
}

/// How often each byte occurs, summed ahead for each subset of four neighbouring bytes.
pub struct Rates(Box<[[f64; 16]; 64]>);

impl Rates {
    pub fn new(of_byte: &[f64; 256]) -> Self {
        let (mut sums, mut at) = (Box::new([[0.0; 16]; 64]), 0usize);
        while at < 64 * 16 {
            let (four, subset) = (at / 16, at % 16);
            if subset != 0 {
                let lowest = of_byte[4 * four + subset.trailing_zeros() as usize];
                sums[four][subset] = sums[four][subset & (subset - 1)] + lowest;
            }
            at += 1;
        }
        Self(sums)
    }

    pub fn of_byte(&self, byte: u8) -> f64 {
        self.0[byte as usize / 4][1 << (byte % 4)]
    }

    /// The share of positions that have one of these bytes.
    pub fn of(&self, set: ByteSet) -> f64 {
        let (mut sum, mut bits, mut first) = (0.0, set.0, 0);
        while first < 64 {
            while bits != 0 {
                let four = bits.trailing_zeros() as usize / 4;
                sum += self.0[first + four][(bits >> (4 * four)) as usize % 16];
                bits &= !(15 << (4 * four));
            }
            (bits, first) = (set.1, first + 32);
        }
        if sum < 1.0 { sum } else { 1.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_agrees_with_its_list() {
        let rates = Rates::new(&std::array::from_fn(|byte| byte as f64 / 65536.0));
        for list in [&b""[..], b"ar", b"\x00\x0F\x7F\x80\xFF", b"\x8F\xF0", b"0123456789_"] {
            let mut set = ByteSet::default();
            list.iter().for_each(|&byte| set.insert(byte));
            assert!(set.members().eq(list.iter().copied()) && set.len() == list.len());
            assert_eq!(
                rates.of(set),
                list.iter().map(|&byte| f64::from(byte) / 65536.0).sum::<f64>()
            );
            let has = |mask: u8, byte: u8| list.iter().any(|it| it & mask == byte & mask);
            let rectangle = (0..=255).filter(|&byte| has(0xF0, byte) && has(0x0F, byte));
            assert!(set.rectangle().members().eq(rectangle));
            assert!((0..16).flat_map(|high| set.row(high).members()).eq(set.members()));
        }
    }
}
