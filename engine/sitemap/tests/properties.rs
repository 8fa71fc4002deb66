//! Properties of patterns, variables and URIs.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sylvan_sitemap::{Regexp, SiteUri, SourceUri, Template, Values, Variables, Wildcard};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    /// Cocoon turns a wildcard into just this regexp.
    #[test]
    fn a_wildcard_captures_what_its_regexp_does(pattern in r"[aé/]{0,2}(\*\*?[aé/]{1,2}){0,3}\*{0,2}", text in "[aé/]{0,10}") {
        let regexp = Regexp::new(&format!("^{}$", pattern.replace("**", "(.#)").replace('*', "([^/]*)").replace('#', "*"))).unwrap();
        prop_assert_eq!(Wildcard::new(&pattern).captures(&text), regexp.captures(&text).unwrap());
    }

    #[test]
    fn a_variables_value_is_never_expanded(before in "[a:/.]{0,4}", value in r"[a{}\\:1]{0,8}") {
        let mut variables = Variables::default();
        variables.push(Some("m"), Values::from_iter([("1", &value)]));
        variables.push(None, Values::default());
        let template = Template::parse(&format!(r"{before}{{../1}}\{{{{#m:1}}{{same:{{/1}}}}")).unwrap();
        let expanded = template.expand_with(&variables, &|_, argument| Ok(Some(argument.to_owned()))).unwrap();
        prop_assert_eq!(expanded, format!("{before}{value}{{{value}{value}"));
    }

    #[test]
    fn no_link_leads_out_of_the_site(page in "(a/){0,3}p", link in r"(\.\.|\.|/|a|%2[eEfF]|%5c){0,10}") {
        if let Ok(uri) = SiteUri::parse(&page).unwrap().join(&link) {
            prop_assert!(!uri.path().starts_with('/') && !uri.path().contains('\\'));
            prop_assert!(uri.path().split('/').all(|segment| segment != ".."));
        }
    }

    #[test]
    fn a_link_by_way_of_the_root_reaches_its_page(from in "([ab é]{1,2}/){0,3}p", to in "([ab%+ é]{1,2}/){0,3}[q#?%]{1,2}") {
        let encoded: String = to.bytes().map(|byte| format!("%{byte:02x}")).collect();
        let target = SiteUri::parse(&encoded).unwrap();
        let link = "../".repeat(from.matches('/').count()) + &target.encoded_path();
        prop_assert_eq!(SiteUri::parse(&from).unwrap().join(&link).unwrap(), target);
    }

    #[test]
    fn a_source_reads_back_from_its_url(path in "(/[a %#?é+]{1,3}){1,3}", entry in "(/[a %é]{1,3}){1,2}") {
        for source in [SourceUri::file(&path), SourceUri::builtin(&path), SourceUri::zip(SourceUri::file(&path), &entry)] {
            prop_assert_eq!(SourceUri::from_url(&source.to_url()), source);
        }
    }
}

#[test]
fn many_stars_do_not_take_exponential_time() {
    assert!(!Wildcard::new(&("**a".repeat(30) + "*b*")).matches(&"a".repeat(200)));
}
