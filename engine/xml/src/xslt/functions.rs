//! The XPath functions that we add to libxslt's, or put in place of them.

use super::adapt::VARIABLE_FUNCTION;
use super::java_calls::{self, Argument};
use crate::scope::with_current;
use crate::strings::{borrow, take, to_c};
use crate::{Error, java};
use libxslt_sys::*;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use std::ffi::{CStr, c_int, c_void};
use std::ptr::null;

const NOT_IN_URI: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'[')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}')
    .add(b'\\');

pub(super) fn escape_reference(reference: &str) -> String {
    utf8_percent_encode(reference.trim(), NOT_IN_URI).to_string()
}

/// The EXSLT function that does the job of one of Xalan's.
fn exslt_twin(name: &str) -> Option<(&'static CStr, &'static CStr)> {
    const SETS: &CStr = c"http://exslt.org/sets";
    Some(match name {
        "nodeset" | "nodeSet" | "node-set" => (c"node-set", c"http://exslt.org/common"),
        "evaluate" => (c"evaluate", c"http://exslt.org/dynamic"),
        "tokenize" => (c"tokenize", c"http://exslt.org/strings"),
        "distinct" => (c"distinct", SETS),
        "difference" => (c"difference", SETS),
        "intersection" => (c"intersection", SETS),
        "hasSameNodes" => (c"has-same-node", SETS),
        _ => return None,
    })
}

/// libxml2 asks here first for each function that an expression calls.
pub(super) unsafe extern "C" fn look_up(
    context: *mut c_void,
    name: *const xmlChar,
    uri: *const xmlChar,
) -> Option<xmlXPathFunction> {
    // SAFETY: libxml2 passes strings that live for this call, and the XPath context that was
    // registered with this function, which is what libxslt's own look-up takes.
    unsafe {
        match (borrow(uri), borrow(name)) {
            ("", "string") => Some(string),
            ("", "concat") => Some(concat),
            ("", "substring") => Some(substring),
            ("", "substring-before") => Some(substring_before),
            ("", "substring-after") => Some(substring_after),
            ("", "string-length") => Some(string_length),
            ("", "translate") => Some(translate),
            ("", "format-number") => Some(format_number),
            ("", "document") => Some(document),
            ("", VARIABLE_FUNCTION) => Some(variable),
            ("http://exslt.org/math", "random") => Some(random),
            (
                "http://xml.apache.org/xalan"
                | "http://xml.apache.org/xslt"
                | "xalan://org.apache.xalan.lib.Extensions",
                name,
            ) => {
                let (name, uri) = exslt_twin(name)?;
                xsltXPathFunctionLookup(context, name.as_ptr(), uri.as_ptr())
            }
            (namespace, name) if java_calls::is_supplied(namespace, name) => Some(call_java),
            _ => xsltXPathFunctionLookup(context, name, uri),
        }
    }
}

/// The arguments of a call, first to last, as slots of the stack.
///
/// # Safety
/// `call` and `count` are what libxml2 passed to a function, which has not yet popped anything.
unsafe fn arguments<'a>(
    call: *mut xmlXPathParserContext,
    count: c_int,
) -> &'a mut [*mut xmlXPathObject] {
    // SAFETY: the caller's promise; the range is checked to lie within the stack.
    unsafe {
        if count <= 0 || count > (*call).valueNr {
            return &mut [];
        }
        std::slice::from_raw_parts_mut(
            (*call).valueTab.add(((*call).valueNr - count) as usize),
            count as usize,
        )
    }
}

/// Turns a number or string on the stack into another string.
///
/// # Safety
/// `object` is a live number or string that belongs to the stack.
unsafe fn set_text(object: *mut xmlXPathObject, text: &str) {
    // SAFETY: the caller's promise; a string object owns `stringval`.
    unsafe {
        if (*object).type_ == XPATH_STRING {
            take((*object).stringval);
        }
        (*object).type_ = XPATH_STRING;
        (*object).stringval = xmlStrdup(to_c(text).as_ptr());
    }
}

/// Defines one of libxml2's string functions anew, with numbers among its first arguments written as
/// Xalan writes them.
macro_rules! with_java_numbers {
    ($($name:ident $original:ident $strings:expr),*) => {$(
        unsafe extern "C" fn $name(call: *mut xmlXPathParserContext, count: c_int) {
            // SAFETY: libxml2 calls this with its arguments, all live objects, on the stack.
            unsafe {
                for &mut object in arguments(call, count).iter_mut().take($strings) {
                    if (*object).type_ == XPATH_NUMBER {
                        set_text(object, &java::number_to_string((*object).floatval));
                    }
                }
                $original(call, count);
            }
        }
    )*};
}

with_java_numbers!(
    string xmlXPathStringFunction 1,
    concat xmlXPathConcatFunction usize::MAX,
    substring xmlXPathSubstringFunction 1,
    substring_before xmlXPathSubstringBeforeFunction 2,
    substring_after xmlXPathSubstringAfterFunction 2,
    string_length xmlXPathStringLengthFunction 1,
    translate xmlXPathTranslateFunction 3
);

/// `format-number()`, which rounds a half to the even digit as Java does; libxslt rounds it up.
unsafe extern "C" fn format_number(call: *mut xmlXPathParserContext, count: c_int) {
    // SAFETY: libxml2 calls this with its arguments, all live objects, on the stack.
    unsafe {
        if let &mut [number, pattern] = arguments(call, count) {
            let (value, pattern) =
                (xmlXPathCastToNumber(number), take(xmlXPathCastToString(pattern)));
            let fraction = pattern
                .split(';')
                .next()
                .and_then(|positive| positive.split_once('.'))
                .map_or("", |(_, fraction)| fraction);
            let digits = fraction.matches(['0', '#']).count().min(300)
                + if pattern.contains('%') { 2 } else { 0 };
            if matches!((*number).type_, XPATH_NUMBER | XPATH_STRING | XPATH_NODESET)
                && value.is_finite()
                && !pattern.contains('‰')
            {
                let rounded =
                    xmlXPathNewFloat(format!("{value:.digits$}").parse().unwrap_or(value));
                let pattern = valuePop(call);
                xmlXPathFreeObject(valuePop(call));
                valuePush(call, rounded);
                valuePush(call, pattern);
            }
        }
        xsltFormatNumberFunction(call, count);
    }
}

/// `document()`, for names with spaces and accents too.
unsafe extern "C" fn document(call: *mut xmlXPathParserContext, count: c_int) {
    // SAFETY: libxml2 calls this with its arguments on the stack.
    unsafe {
        if let Some(&mut first) =
            arguments(call, count).first_mut().filter(|first| (***first).type_ == XPATH_STRING)
        {
            set_text(first, &escape_reference(borrow((*first).stringval)));
        }
        xsltDocumentFunction(call, count);
    }
}

/// Pops a call's arguments, and pushes what `function` makes of them.
///
/// # Safety
/// As for [`arguments`]. An `Ok` holds a live object that nothing else owns.
unsafe fn answer(
    call: *mut xmlXPathParserContext,
    count: c_int,
    function: impl FnOnce(Vec<Argument>) -> Result<*mut xmlXPathObject, String>,
) {
    // SAFETY: the caller's promise; each popped object is ours to free.
    unsafe {
        let mut values = Vec::new();
        for _ in 0..arguments(call, count).len() {
            let object = valuePop(call);
            values.insert(
                0,
                match (*object).type_ {
                    XPATH_NUMBER => Argument::Number((*object).floatval),
                    _ => Argument::Text(take(xmlXPathCastToString(object))),
                },
            );
            xmlXPathFreeObject(object);
        }
        match function(values) {
            Ok(result) => _ = valuePush(call, result),
            Err(why) => {
                with_current(|scope| scope.fail(Error::new(why)));
                (*call).error = XPATH_EXPR_ERROR;
            }
        }
    }
}

/// `math:random()`, with the same numbers for each transformation. libexslt's are shared among
/// threads, so no two builds would agree.
unsafe extern "C" fn random(call: *mut xmlXPathParserContext, count: c_int) {
    // Knuth's linear congruential generator, of which the high bits are good.
    let next =
        |state: u64| state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
    let state = with_current(|scope| {
        scope.run.random.update(next);
        scope.run.random.get()
    });
    let number = (state.unwrap_or(0) >> 11) as f64 / (1_u64 << 53) as f64;
    // SAFETY: libxml2 calls this with its arguments on the stack; the result is new.
    unsafe { answer(call, count, |_| Ok(xmlXPathNewFloat(number))) };
}

unsafe extern "C" fn variable(call: *mut xmlXPathParserContext, count: c_int) {
    // SAFETY: libxml2 calls this during a transformation; the look-up gives a copy or null.
    unsafe {
        answer(call, count, |values| {
            let name = values.first().map(Argument::text).unwrap_or_default();
            let (uri, local) = match name.split_once(':') {
                Some((prefix, local)) => {
                    (xmlXPathNsLookup((*call).context, to_c(prefix).as_ptr()), local)
                }
                None => (null(), name.as_str()),
            };
            let value =
                xsltVariableLookup(xsltXPathGetTransformContext(call), to_c(local).as_ptr(), uri);
            if value.is_null() {
                Err(format!("no global variable is named `{name}`"))
            } else {
                Ok(value)
            }
        });
    }
}

unsafe extern "C" fn call_java(call: *mut xmlXPathParserContext, count: c_int) {
    // SAFETY: libxml2 calls this with the function's name in the context; the results are new.
    unsafe {
        let (namespace, name) =
            (borrow((*(*call).context).functionURI), borrow((*(*call).context).function));
        answer(call, count, |values| {
            let result =
                with_current(|scope| scope.run.java.borrow_mut().call(namespace, name, &values));
            Ok(match result.unwrap_or_else(|| Err("no transformation is running".to_owned()))? {
                Argument::Number(number) => xmlXPathNewFloat(number),
                Argument::Text(text) => xmlXPathNewString(to_c(&text).as_ptr()),
            })
        });
    }
}
