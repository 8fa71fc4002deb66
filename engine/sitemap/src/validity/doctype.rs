//! The DOCTYPE of a well-formed document, as it is written.

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Doctype<'a> {
    pub root: &'a str,
    pub public_id: Option<&'a str>,
    pub system_id: Option<&'a str>,
    /// What stands between `[` and `]`.
    pub subset: &'a str,
}

impl<'a> Doctype<'a> {
    pub fn of(mut text: &'a str) -> Option<Self> {
        while let Some(rest) = past_aside(text.trim_start()) {
            text = rest;
        }
        let text = text.trim_start().strip_prefix("<!DOCTYPE")?.trim_start();
        let (root, mut rest) =
            text.split_at(text.find(|c: char| c.is_whitespace() || "[>".contains(c))?);
        let mut ids = Vec::new();
        loop {
            rest = &rest[rest.find(['"', '\'', '[', '>'])?..];
            let Some((id, after)) = literal(rest) else { break };
            ids.push(id);
            rest = after;
        }
        let subset = rest.strip_prefix('[').map_or(Some(""), subset)?;
        let system_id = ids.pop();
        Some(Self { root, public_id: ids.pop(), system_id, subset })
    }

    /// Whether the subset may do more than declare entities for the text.
    pub fn has_rules(&self) -> bool {
        ["%", "<!ELEMENT", "<!ATTLIST"].iter().any(|mark| self.subset.contains(mark))
    }

    /// An empty document with the same rules.
    pub fn bare_document(&self) -> String {
        let quoted =
            |id: &str| if id.contains('"') { format!("'{id}'") } else { format!("\"{id}\"") };
        let ids = match (self.public_id.map(quoted), self.system_id.map(quoted)) {
            (Some(public), Some(system)) => format!("PUBLIC {public} {system}"),
            (_, system) => system.map_or(String::new(), |system| format!("SYSTEM {system}")),
        };
        format!("<!DOCTYPE _ {ids} [{}]><_/>", if self.has_rules() { self.subset } else { "" })
    }
}

/// What follows the comment or instruction that `text` starts with.
fn past_aside(text: &str) -> Option<&str> {
    let past = |(open, close)| Some(text.strip_prefix(open)?.split_once(close)?.1);
    [("<!--", "-->"), ("<?", "?>")].into_iter().find_map(past)
}

/// The quoted string that `text` starts with, and what follows it.
fn literal(text: &str) -> Option<(&str, &str)> {
    ['"', '\''].into_iter().find_map(|quote| text.strip_prefix(quote)?.split_once(quote))
}

fn subset(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        rest = &rest[rest.find(['<', '"', '\'', ']'])?..];
        if rest.starts_with(']') {
            return Some(&text[..text.len() - rest.len()]);
        }
        rest = past_aside(rest).or(literal(rest).map(|(_, after)| after)).unwrap_or(&rest[1..]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn each_part_is_found_among_marks_that_mean_nothing(
            before in r#"(<\?xml version='1.0'\?>)?( |<!--(<!DOCTYPE x>|')-->|<\?é "\?>){0,3}"#,
            public in "[a' ]{0,3}",
            system in r#"[é"\[>]{0,3}"#,
            subset in r#"(<!ENTITY e "[\]'>é]{0,3}">|<!--[\]'"]{0,2}-->|<\?p \]\?>| ){0,4}"#,
        ) {
            let text = format!("{before}<!DOCTYPE r PUBLIC \"{public}\"\n'{system}'[{subset}]><r a=']'/>");
            let expected = Doctype { root: "r", public_id: Some(&public), system_id: Some(&system), subset: &subset };
            prop_assert_eq!(Doctype::of(&text), Some(expected));
            let without = format!("{before}<r/>");
            prop_assert_eq!(Doctype::of(&without), None);
        }
    }
}
