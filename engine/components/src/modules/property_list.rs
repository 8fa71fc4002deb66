//! `property-list`: the words of the property `NAME` and of every `NAME.ANYTHING`, each once.
//!
//! A property has one value, so this is how several plugins add to one list.

use indexmap::IndexSet;
use sylvan_sitemap::Request;

pub fn words(name: &str, request: &Request) -> Option<String> {
    let in_list = |property: &str| {
        property.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    };
    let words: IndexSet<_> = (request.settings().properties.iter())
        .filter(|(property, _)| in_list(property))
        .flat_map(|(_, value)| value.split(|c: char| c == ',' || c.is_whitespace()))
        .filter(|word| !word.is_empty())
        .collect();
    Some(Vec::from_iter(words).join(" "))
}
