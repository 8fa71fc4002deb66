//! Properties of the two expression languages.

use super::syntax;
use super::value::{Scope, Value};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn fill(text: &str, x: &str) -> Option<String> {
    let scope = Scope { variables: [("x".to_owned(), Value::text(x))].into(), ..Scope::default() };
    syntax::value(text, &scope).ok().map(|value| value.to_string())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn both_languages_reckon_as_rust_does(a in 0..99_i64, b in 0..99_i64, c in 1..99_i64) {
        let expected = a - b * (c + a) % c - c;
        let sum = format!("{a} - {b} * ({c} + {a}) mod {c} - {c}");
        prop_assert_eq!(fill(&format!("${{{sum}}} #{{{sum}}}"), ""), Some(format!("{expected} {expected}.0")));
    }

    #[test]
    fn any_text_passes_through_both_languages(x in "[a'\"é$#{}() ]{0,8}") {
        prop_assert_eq!(fill("${x.concat('')}|#{concat($x, '')}", &x), Some(format!("{x}|{x}")));
    }

    #[test]
    fn an_expression_is_never_passed_on_as_text(source in r"[$#]\{[x1é$.()\[\]'+/!,@ -]{0,8}\}?") {
        prop_assert_ne!(fill(&source, "y"), Some(source));
    }
}
