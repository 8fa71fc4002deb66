//! The links in a style sheet.

/// What `url(…)` and `@import` name, outside comments and strings.
pub fn links(css: &str) -> Vec<String> {
    let (mut links, mut rest) = (Vec::new(), css);
    let after = |text: &'_ str, word: &str| {
        text.get(..word.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(word))
            .then_some(word.len())
    };
    while let Some(first) = rest.chars().next() {
        if let Some(comment) = rest.strip_prefix("/*") {
            rest = comment.split_once("*/").map_or("", |(_, rest)| rest);
        } else if let Some((_, beyond)) = quoted(rest) {
            rest = beyond;
        } else if let Some(length) = after(rest, "url(") {
            let inside = rest[length..].trim_start();
            let (link, beyond) =
                quoted(inside).or_else(|| inside.split_once(')')).unwrap_or_default();
            links.push(link.trim().to_owned());
            rest = beyond;
        } else if let Some((link, beyond)) =
            after(rest, "@import").and_then(|length| quoted(rest[length..].trim_start()))
        {
            links.push(link.to_owned());
            rest = beyond;
        } else {
            rest = &rest[first.len_utf8()..];
        }
    }
    links
}

/// The string that `text` starts with, and what follows it.
fn quoted(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    text[1..].split_once([quote, '\n'])
}

#[cfg(test)]
mod tests {
    use super::links;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn finds_links_but_not_those_in_comments_or_strings(pieces in prop::collection::vec((0..6_usize, "[a-zé/]{1,6}\\.png"), 0..8)) {
            let forms = ["a{b:url(@)}", "a{b:URL( '@' )}", "@import \"@\";", "@import url(\"@\");", "/* url(@) */", "a{content:'url(@)'}"];
            let css: String = pieces.iter().map(|(form, link)| {
                let (before, after) = forms[*form].rsplit_once('@').unwrap();
                format!("{before}{link}{after}")
            }).collect();
            let expected: Vec<_> = pieces.into_iter().filter(|(form, _)| *form < 4).map(|(_, link)| link).collect();
            prop_assert_eq!(links(&css), expected);
        }
    }
}
