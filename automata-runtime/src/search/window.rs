//! A scan for any of a few short byte patterns, in a form that vector shuffles can test.

/// Tests the byte at one offset from a position against eight patterns at once, one to a bit.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    /// How far from the position the byte is.
    pub offset: u8,
    /// For each value of the byte's low four bits, the patterns that allow it.
    pub low: [u8; 16],
    /// The same for its high four bits.
    pub high: [u8; 16],
}

/// Matches at a position where one pattern passes every probe. Offsets ascend.
#[derive(Clone, Copy, Debug)]
pub struct Window<const PROBES: usize>(pub [Probe; PROBES]);

impl<const PROBES: usize> Window<PROBES> {
    /// The first matching position from `from` on.
    #[inline]
    pub(super) fn find(&self, bytes: &[u8], from: usize) -> Option<usize> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        let from = match super::simd::find(self, bytes, from) {
            Ok(position) => return Some(position),
            Err(rest) => rest,
        };
        self.find_scalar(bytes, from)
    }

    /// The largest offset.
    #[inline(always)]
    pub(super) fn reach(&self) -> usize {
        self.0.iter().fold(0, |reach, probe| reach.max(probe.offset.into()))
    }

    pub(super) fn find_scalar(&self, bytes: &[u8], from: usize) -> Option<usize> {
        (from..bytes.len().saturating_sub(self.reach())).find(|position| {
            let passing = self.0.iter().fold(u8::MAX, |passing, probe| {
                let byte = usize::from(bytes[position + usize::from(probe.offset)]);
                passing & probe.low[byte & 15] & probe.high[byte >> 4]
            });
            passing != 0
        })
    }
}
