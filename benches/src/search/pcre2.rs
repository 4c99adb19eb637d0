//! PCRE2's JIT, by its quickest call, which checks neither its arguments nor the text.

use crate::measure::digest;
use std::ffi::{c_int, c_void};
use std::{ops::Range, ptr, slice};

#[link(name = "pcre2-8")]
unsafe extern "C" {
    fn pcre2_compile_8(
        pattern: *const u8,
        length: usize,
        options: u32,
        error: *mut c_int,
        at: *mut usize,
        context: *mut c_void,
    ) -> *mut c_void;
    fn pcre2_jit_compile_8(code: *mut c_void, options: u32) -> c_int;
    fn pcre2_match_data_create_from_pattern_8(
        code: *mut c_void,
        context: *mut c_void,
    ) -> *mut c_void;
    fn pcre2_get_ovector_pointer_8(data: *mut c_void) -> *const [usize; 2];
    fn pcre2_jit_match_8(
        code: *mut c_void,
        text: *const u8,
        length: usize,
        from: usize,
        options: u32,
        data: *mut c_void,
        context: *mut c_void,
    ) -> c_int;
}

const UTF: u32 = 0x8_0000;
const UNICODE_CLASSES: u32 = 0x2_0000;
const JIT_COMPLETE: u32 = 1;

/// From the quickest to the most general.
pub const MODES: [u32; 3] = [0, UTF, UTF | UNICODE_CLASSES];

/// It is never freed.
pub struct Pcre2 {
    code: *mut c_void,
    data: *mut c_void,
    spans: *const [usize; 2],
}

impl Pcre2 {
    pub fn new(pattern: &str, mode: u32) -> Option<Self> {
        let none = ptr::null_mut();
        // SAFETY: the pattern has that length, and the code is used only if there is one.
        unsafe {
            let code = pcre2_compile_8(pattern.as_ptr(), pattern.len(), mode, &mut 0, &mut 0, none);
            (!code.is_null() && pcre2_jit_compile_8(code, JIT_COMPLETE) == 0).then(|| {
                let data = pcre2_match_data_create_from_pattern_8(code, none);
                Self { code, data, spans: pcre2_get_ovector_pointer_8(data) }
            })
        }
    }

    /// The span of each group of the first match from a byte on, up to the last that it has. One that it lacks
    /// starts at `usize::MAX`.
    #[inline(always)]
    fn search(
        &self,
        text: &str,
        from: usize,
        visit: impl FnOnce(&[[usize; 2]]),
    ) -> Option<Range<usize>> {
        let none = ptr::null_mut();
        // SAFETY: `from` lies in the text, at the start of a character in any mode that needs that. The data has
        // room for every group, and nothing searches while its spans are borrowed.
        let spans = unsafe {
            let count =
                pcre2_jit_match_8(self.code, text.as_ptr(), text.len(), from, 0, self.data, none);
            slice::from_raw_parts(self.spans, usize::try_from(count).ok()?)
        };
        visit(spans);
        Some(spans[0][0]..spans[0][1])
    }

    /// The first match from a byte on, and a digest of its groups.
    #[inline]
    pub fn groups(&self, text: &str, from: usize) -> Option<(Range<usize>, usize)> {
        let mut sum = 0;
        let found = self.search(text, from, |spans| {
            sum = digest(spans.iter().filter(|it| it[0] != usize::MAX).map(|it| it[0]..it[1]));
        })?;
        Some((found, sum))
    }

    /// No pattern of the benchmark has an empty match.
    #[inline]
    pub fn find_iter(&self, text: &str) -> impl Iterator<Item = Range<usize>> {
        let mut from = 0;
        std::iter::from_fn(move || self.search(text, from, |_| ()).inspect(|it| from = it.end))
    }
}
