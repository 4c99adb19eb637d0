//! foma's library, on a grammar of `tests/fixtures`.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::{process::Command, ptr};

#[link(name = "foma")]
unsafe extern "C" {
    fn fsm_read_binary_file(path: *const c_char) -> *mut c_void;
    fn fsm_sort_arcs(net: *mut c_void, side: c_int);
    fn apply_init(net: *mut c_void) -> *mut c_void;
    fn apply_index(handle: *mut c_void, side: c_int, cutoff: c_int, memory: c_int, flags: c_int);
    fn apply_up(handle: *mut c_void, word: *const c_char) -> *const c_char;
    fn apply_down(handle: *mut c_void, word: *const c_char) -> *const c_char;
}

/// The side of a transducer that is read.
#[derive(Clone, Copy)]
pub enum Side {
    Upper = 1,
    Lower = 2,
}

pub struct Foma(*mut c_void, Side);

impl Foma {
    /// Compiles a grammar, with its lists in the build's own folder. It is then loaded twice: with its arcs sorted
    /// as `flookup` sorts them, and indexed as by `flookup -I`.
    pub fn load(name: &str, side: Side) -> [Self; 2] {
        let script = format!("{}/../tests/fixtures/{name}.foma", env!("CARGO_MANIFEST_DIR"));
        Command::new("foma")
            .args(["-q", "-f", &script])
            .current_dir(env!("OUT_DIR"))
            .output()
            .expect("foma is installed");
        let path = CString::new(format!("{}/{name}.bin", env!("OUT_DIR"))).unwrap();
        // SAFETY: these are the library's own calls in their order, on a net that is never freed.
        [false, true].map(|is_indexed| unsafe {
            let net = fsm_read_binary_file(path.as_ptr());
            assert!(!net.is_null(), "foma has written no transducer");
            fsm_sort_arcs(net, side as c_int);
            let handle = apply_init(net);
            if is_indexed {
                apply_index(handle, side as c_int, 0, c_int::MAX, 0);
            }
            Self(handle, side)
        })
    }

    /// The total length of the first so many outputs of each input.
    pub fn weigh(&self, inputs: &[CString], most: usize) -> usize {
        let apply = if let Side::Upper = self.1 { apply_down } else { apply_up };
        let outputs = |input: &CString| {
            let mut input = input.as_ptr();
            // SAFETY: the input outlives the lookup, and an output is read before the next call.
            let next = move || unsafe {
                let output = apply(self.0, std::mem::replace(&mut input, ptr::null()));
                (!output.is_null()).then(|| CStr::from_ptr(output).count_bytes())
            };
            std::iter::from_fn(next).take(most).sum::<usize>()
        };
        inputs.iter().map(outputs).sum()
    }
}

pub fn strings(inputs: &[&str]) -> Vec<CString> {
    inputs.iter().map(|&input| CString::new(input).unwrap()).collect()
}
