//! Hunspell's own library. It is loaded by the tests that need it, so that the others build without it.
#![allow(unsafe_code)]

use crate::support::dictionary;
use encoding_rs::Encoding;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::{fs, mem::transmute, path::Path, sync::Mutex};

type Handle = *mut c_void;

#[cfg(unix)]
unsafe extern "C" {
    fn dlopen(name: *const c_char, flags: c_int) -> Handle;
    fn dlsym(library: Handle, name: *const c_char) -> Handle;
}

fn function(name: &CStr) -> Handle {
    // SAFETY: both names end in a zero.
    #[cfg(unix)]
    let function = unsafe { dlsym(dlopen(c"libhunspell-1.7.so.0".as_ptr(), 1), name.as_ptr()) };
    #[cfg(not(unix))]
    let function: Handle = std::ptr::null_mut();
    assert!(!function.is_null(), "libhunspell is installed, and has {name:?}");
    function
}

/// All handles share a table of Unicode, which the first makes and the last frees.
static TABLE: Mutex<()> = Mutex::new(());

pub struct Hunspell {
    handle: Handle,
    spell: extern "C" fn(Handle, *const c_char) -> c_int,
    pub encoding: &'static Encoding,
    pub is_turkic: bool,
}

impl Hunspell {
    /// It reads a copy of the `.aff`, in which `BREAK` and some more directives do nothing.
    pub fn new(test: &str, dic: &Path, ignored: &[&str]) -> Self {
        let aff = fs::read(dic.with_extension("aff")).unwrap();
        let is_kept = |line: &&[u8]| {
            !ignored.iter().chain(&["BREAK"]).any(|it| line.starts_with(it.as_bytes()))
        };
        let lines = Vec::from_iter(
            aff.split(|&byte| byte == b'\n').filter(is_kept).chain([&b"BREAK 0\n"[..]]),
        );
        let is_turkic = lines.iter().any(|line| line.starts_with(b"LANG tr"));
        let copy =
            dictionary(&format!("{test}-library"), lines.join(&b'\n'), "").with_extension("aff");
        let [aff, dic] = [&copy, dic].map(|path| CString::new(path.to_str().unwrap()).unwrap());
        let _alone = TABLE.lock();
        // SAFETY: these are the types of `hunspell.h`.
        unsafe {
            let create: extern "C" fn(*const c_char, *const c_char) -> Handle =
                transmute(function(c"Hunspell_create"));
            let encoding: extern "C" fn(Handle) -> *const c_char =
                transmute(function(c"Hunspell_get_dic_encoding"));
            let handle = create(aff.as_ptr(), dic.as_ptr());
            let name = CStr::from_ptr(encoding(handle))
                .to_str()
                .unwrap()
                .replace("microsoft-", "")
                .replace("TIS620-2533", "tis-620");
            let encoding = Encoding::for_label(name.as_bytes()).unwrap();
            Self {
                handle,
                spell: transmute::<Handle, extern "C" fn(_, _) -> _>(function(c"Hunspell_spell")),
                encoding,
                is_turkic,
            }
        }
    }

    /// `None` for a word that it would trim, take for a number or find too long, or that its encoding cannot spell.
    pub fn accepts(&self, word: &str) -> Option<bool> {
        let (bytes, _, has_fault) = self.encoding.encode(word);
        let is_number = word.chars().all(|it| it.is_ascii_digit() || ",.-".contains(it));
        let is_odd = has_fault
            || is_number
            || word.ends_with('.')
            || word.starts_with(' ')
            || bytes.len() >= 100;
        let word = CString::new(bytes).ok().filter(|_| !is_odd)?;
        Some((self.spell)(self.handle, word.as_ptr()) != 0)
    }
}

impl Drop for Hunspell {
    fn drop(&mut self) {
        // SAFETY: as above.
        let destroy: extern "C" fn(Handle) = unsafe { transmute(function(c"Hunspell_destroy")) };
        let _alone = TABLE.lock();
        destroy(self.handle);
    }
}
