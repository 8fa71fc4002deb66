//! Matchers, by class name.

mod locale;
mod pattern;
mod present;

use crate::subject::{HINT, Subject};
use pattern::{PatternMatcher, Syntax::*};
use std::sync::Arc;
use sylvan_sitemap::{Matcher, Registry};

pub const HINT_MATCHER: &str = "org.apache.forrest.locationmap.WildcardLocationMapHintMatcher";

pub fn register(registry: &mut Registry) {
    for (class, syntax, subject) in [
        ("org.apache.cocoon.matching.WildcardURIMatcher", Wildcard, Subject::Uri),
        ("org.apache.cocoon.matching.RegexpURIMatcher", Regexp, Subject::Uri),
        ("org.apache.cocoon.matching.WildcardHostMatcher", Wildcard, Subject::Host),
        ("org.apache.cocoon.matching.RegexpHostMatcher", Regexp, Subject::Host),
        ("org.apache.cocoon.matching.WildcardHeaderMatcher", Wildcard, Subject::Header),
        ("org.apache.cocoon.matching.RegexpHeaderMatcher", Regexp, Subject::Header),
        (
            "org.apache.cocoon.matching.WildcardRequestParameterMatcher",
            Wildcard,
            Subject::RequestParameter,
        ),
        (
            "org.apache.cocoon.matching.RegexpRequestParameterMatcher",
            Regexp,
            Subject::RequestParameter,
        ),
        ("org.apache.cocoon.matching.WildcardParameterMatcher", Wildcard, Subject::Parameter),
        ("org.apache.cocoon.matching.RegexpParameterMatcher", Regexp, Subject::Parameter),
        ("org.apache.cocoon.matching.modular.WildcardMatcher", Wildcard, Subject::Module),
        ("org.apache.cocoon.matching.modular.CachingWildcardMatcher", Wildcard, Subject::Module),
        ("org.apache.cocoon.matching.modular.CachingRegexpMatcher", Regexp, Subject::Module),
        (HINT_MATCHER, Wildcard, Subject::Given(HINT)),
        (
            "org.apache.forrest.locationmap.WildcardLocationMapMatcher",
            Wildcard,
            Subject::HintAndUri,
        ),
        ("org.apache.forrest.locationmap.RegexpLocationMapMatcher", Regexp, Subject::HintAndUri),
    ] {
        registry.add::<dyn Matcher>(class, move |config| {
            Ok(Arc::new(PatternMatcher { syntax, subject, config: config.clone() }))
        });
    }
    for (class, subject) in [
        ("org.apache.cocoon.matching.RequestParameterMatcher", Subject::RequestParameter),
        ("org.apache.cocoon.matching.HeaderMatcher", Subject::Header),
        ("org.apache.cocoon.matching.CookieMatcher", Subject::Cookie),
        ("org.apache.cocoon.matching.ParameterMatcher", Subject::Parameter),
    ] {
        registry.add::<dyn Matcher>(class, move |_| Ok(Arc::new(present::Present(subject))));
    }
    registry.add::<dyn Matcher>("org.apache.cocoon.matching.LocaleMatcher", |config| {
        Ok(Arc::new(locale::LocaleMatcher::new(config)))
    });
}
