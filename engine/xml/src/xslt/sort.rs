//! `xsl:sort` in dictionary order, as Xalan has it; libxslt compares code points.

use crate::strings::take;
use crate::xpath::members;
use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationCaseFirst;
use icu_collator::{Collator, CollatorBorrowed, CollatorPreferences};
use icu_locale_core::Locale;
use libxslt_sys::*;
use std::cmp::Ordering;
use std::ffi::{CStr, c_int};
use std::ptr::null;

/// One `xsl:sort`, with its value for each node.
struct Key {
    values: Values,
    descending: bool,
}

/// One that does not tell capitals from small letters, and one that does.
type Collators = Box<[CollatorBorrowed<'static>; 2]>;

enum Values {
    Numbers(Vec<f64>),
    /// Each text, without and with the spaces and hyphens that Java passes over at first.
    Texts(Vec<(String, String)>, Option<Collators>),
}

impl Key {
    fn compare(&self, a: usize, b: usize) -> Ordering {
        let order = match &self.values {
            // What is not a number comes first.
            Values::Numbers(numbers) => numbers[a]
                .partial_cmp(&numbers[b])
                .unwrap_or_else(|| numbers[b].is_nan().cmp(&numbers[a].is_nan())),
            Values::Texts(texts, Some(collators)) => {
                let ([letters, all], a, b) = (&**collators, &texts[a], &texts[b]);
                let passed_over = |(short, whole): &(String, String)| whole.len() - short.len();
                letters
                    .compare(&a.0, &b.0)
                    .then_with(|| passed_over(a).cmp(&passed_over(b)))
                    .then_with(|| all.compare(&a.1, &b.1))
            }
            Values::Texts(texts, None) => texts[a].cmp(&texts[b]),
        };
        if self.descending { order.reverse() } else { order }
    }
}

fn collators(language: &str, case_order: &str) -> Option<Collators> {
    let mut preferences = CollatorPreferences::from(language.parse().unwrap_or(Locale::UNKNOWN));
    preferences.case_first = (case_order == "upper-first").then_some(CollationCaseFirst::Upper);
    let with = |strength| {
        let mut options = CollatorOptions::default();
        options.strength = Some(strength);
        Collator::try_new(preferences, options).ok()
    };
    Some(Box::new([with(Strength::Secondary)?, with(Strength::Tertiary)?]))
}

/// # Safety
/// `instruction` is a compiled `xsl:sort`, and the context's node list has `length` nodes.
unsafe fn key(
    context: *mut xsltTransformContext,
    instruction: *mut xmlNode,
    length: usize,
) -> Option<Key> {
    // SAFETY: the caller's promise. libxslt gives a table with an object or null for each node,
    // all ours to free.
    unsafe {
        let setting = |name: &CStr| {
            take(xsltEvalAttrValueTemplate(context, instruction, name.as_ptr(), null()))
        };
        let table = xsltComputeSortResult(context, instruction);
        if table.is_null() {
            return None;
        }
        let objects = std::slice::from_raw_parts(table, length);
        let values = if setting(c"data-type") == "number" {
            Values::Numbers(objects.iter().map(|object| xmlXPathCastToNumber(*object)).collect())
        } else {
            let texts = objects.iter().map(|object| take(xmlXPathCastToString(*object)));
            let pairs =
                texts.map(|text| (text.replace(|c: char| c.is_whitespace() || c == '-', ""), text));
            Values::Texts(
                pairs.collect(),
                collators(&setting(c"sylvan-lang"), &setting(c"case-order")),
            )
        };
        objects.iter().for_each(|object| xmlXPathFreeObject(*object));
        xmlFree(table.cast());
        Some(Key { values, descending: setting(c"order") == "descending" })
    }
}

/// Puts the context's node list in the order that `instructions` ask for.
pub(super) unsafe extern "C" fn sort(
    context: *mut xsltTransformContext,
    instructions: *mut *mut xmlNode,
    count: c_int,
) {
    // SAFETY: libxslt passes its live context and `count` instructions. The node list is borrowed
    // only after the keys, which read it, are computed.
    unsafe {
        let length = members((*context).nodeList).len();
        if length < 2 || count < 1 {
            return;
        }
        let instructions = std::slice::from_raw_parts(instructions, count as usize);
        let keys: Vec<Key> =
            instructions.iter().filter_map(|each| key(context, *each, length)).collect();
        let nodes = members((*context).nodeList);
        let mut order: Vec<_> = nodes.iter().copied().enumerate().collect();
        order.sort_by(|(a, _), (b, _)| {
            keys.iter()
                .map(|key| key.compare(*a, *b))
                .find(|order| order.is_ne())
                .unwrap_or(Ordering::Equal)
        });
        nodes.iter_mut().zip(order).for_each(|(slot, (_, node))| *slot = node);
    }
}
