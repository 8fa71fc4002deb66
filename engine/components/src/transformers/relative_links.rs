//! Makes each `href` that starts from the site's root start from the page `relative-to` instead.

use std::sync::Arc;
use sylvan_sitemap::{Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::Edit;

pub struct RelativeLinks;

impl Transformer for RelativeLinks {
    fn transform(&self, input: Tree, step: &Step, _: &Request) -> Result<Tree> {
        let page = step.parameters.required("relative-to", "transformer")?;
        if !page.contains('/') {
            return Ok(input);
        }
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| {
            Ok::<_, Error>(element.attribute("href").map_or(Edit::Keep, |href| {
                Edit::Set(vec![("href".to_owned(), from_page(page, &href))])
            }))
        })?;
        Ok(Arc::new(document))
    }
}

/// `link`, which starts from the site's root unless it is absolute, as seen from `page`.
pub fn from_page(page: &str, link: &str) -> String {
    let has_scheme = link.split_once(':').is_some_and(|(scheme, _)| !scheme.contains('/'));
    let levels = if has_scheme || link.starts_with('/') { 0 } else { page.matches('/').count() };
    "../".repeat(levels) + link
}

#[cfg(test)]
mod tests {
    use super::from_page;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use sylvan_sitemap::SiteUri;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_link_leads_to_the_same_place_from_any_page(page in "([abé]{1,2}/){0,4}p?", link in r"/?([abé ]{1,2}/){0,3}q?[q/](\?a=b)?(#c/d)?") {
            let reached = SiteUri::parse(&page).unwrap().join(&from_page(&page, &link));
            prop_assert_eq!(reached, SiteUri::parse(&link));
        }
    }
}
