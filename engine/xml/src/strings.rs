//! Strings on their way to and from C.

use libxslt_sys::{xmlChar, xmlFree};
use std::ffi::{CStr, CString};

/// Characters that XML cannot hold, NUL among them, become U+FFFD.
pub(crate) fn to_c(text: &str) -> CString {
    let forbidden = |c: char| {
        c < ' ' && !matches!(c, '\t' | '\n' | '\r') || matches!(c, '\u{fffe}' | '\u{ffff}')
    };
    let mut bytes = Vec::with_capacity(text.len() + 1);
    // 0xef starts those two, among others.
    if text.bytes().any(|byte| byte == 0xef || forbidden(byte.into())) {
        bytes.extend(text.replace(forbidden, "\u{fffd}").bytes());
    } else {
        bytes.extend(text.as_bytes());
    }
    CString::new(bytes).unwrap_or_default()
}

/// Null gives the empty string. A message that C cut in mid-character loses that character.
///
/// # Safety
/// `text` is null, or a C string that stays unchanged for `'a`.
#[inline]
pub(crate) unsafe fn borrow<'a>(text: *const xmlChar) -> &'a str {
    if text.is_null() {
        return "";
    }
    // SAFETY: the caller's promise.
    let bytes = unsafe { CStr::from_ptr(text) }.to_bytes();
    if bytes.is_ascii() {
        // SAFETY: ASCII is UTF-8.
        return unsafe { str::from_utf8_unchecked(bytes) };
    }
    str::from_utf8(bytes).unwrap_or_else(|_| bytes.utf8_chunks().next().map_or("", |c| c.valid()))
}

/// Compares without measuring first, since most names differ in their first letter.
///
/// # Safety
/// `text` is null or a C string.
#[inline]
pub(crate) unsafe fn equals(text: *const xmlChar, other: &str) -> bool {
    // SAFETY: the caller's promise; no byte is read after one that was NUL.
    let byte_at = |at: usize| unsafe { *text.cast::<u8>().add(at) };
    !text.is_null()
        && other.bytes().enumerate().all(|(at, byte)| byte != 0 && byte_at(at) == byte)
        && byte_at(other.len()) == 0
}

/// Copies and frees a string.
///
/// # Safety
/// `text` is null, or a C string from libxml2's allocator that nothing else owns.
pub(crate) unsafe fn take(text: *mut xmlChar) -> String {
    // SAFETY: the caller's promise; the copy is made before the original is freed.
    unsafe {
        let copy = borrow(text).to_owned();
        if !text.is_null() {
            xmlFree(text.cast());
        }
        copy
    }
}

/// `==` for strings that are mostly empty, as prefixes and namespaces are. An empty string points at
/// no memory, and glibc's `memcmp` is very slow for that on some processors.
#[inline]
pub(crate) fn same(one: &str, other: &str) -> bool {
    one.len() == other.len() && one.bytes().eq(other.bytes())
}
