//! Wildcards, regexps, variables and URIs. The first line is the pattern or page, and the rest the text or link.
#![no_main]

use sylvan_sitemap::{Regexp, SiteUri, SourceUri, Template, Values, Variables, Wildcard};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (first, rest) = input.split_once('\n').unwrap_or((input, ""));
    if let Some(captures) = Wildcard::new(first).captures(rest) {
        assert_eq!(captures[0], rest);
    }
    // A counted repetition is as slow to compile as its count is high, up to the library's limit.
    if let Some(Ok(regexp)) = (!first.contains('{')).then(|| Regexp::new(first)) {
        _ = regexp.captures(rest);
    }
    if let Ok(template) = Template::parse(first) {
        let mut variables = Variables::default();
        variables.push(Some("a"), Values::from_iter([("1", rest)]));
        _ = template.expand_with(&variables, &|_, name| Ok(Some(name.to_owned())));
    }
    if let Ok(uri) = SiteUri::parse(first).and_then(|page| page.join(rest)) {
        assert!(!uri.path().starts_with('/') && !uri.path().contains('\\'));
        assert!(uri.path().split('/').all(|segment| segment != ".."));
    }
    let file = SourceUri::file(first).sibling(rest);
    assert_eq!(SourceUri::from_url(&file.to_url()), file);
    _ = SourceUri::from_url(first).sibling(rest).to_url();
});
