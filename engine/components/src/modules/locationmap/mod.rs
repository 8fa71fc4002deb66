//! `lm`: the locationmap, which turns a name, the hint, into the place of a source.

mod map;

use crate::subject::HINT;
use map::{Kind, Map, Rule};
use sylvan_sitemap::trace;
use sylvan_sitemap::{
    Action, Config, ErrorKind, InputModule, Matcher, Request, Result, Selector, Step, Template,
    Values, Variables,
};

pub struct Locationmap {
    src: String,
}

impl Locationmap {
    pub fn new(config: &Config) -> Result<Self> {
        let file = config
            .child("file")
            .ok_or_else(|| config.error("the locationmap module needs `<file src=\"…\"/>`"))?;
        Ok(Self { src: file.required("src")?.to_owned() })
    }

    fn look_up(&self, hint: &str, request: &Request) -> Result<Found> {
        let mut search = Search {
            hint,
            request: &request.deeper()?,
            variables: Variables::default(),
            mounted: false,
            read_uri: false,
        };
        search.variables.push(Some("lm"), Values::from_iter([("hint", hint)]));
        Ok(Found { location: search.map(&self.src)?, read_uri: search.read_uri })
    }
}

struct Found {
    location: Option<String>,
    read_uri: bool,
}

impl InputModule for Locationmap {
    fn value(&self, hint: &str, _: Option<&Config>, request: &Request) -> Result<Option<String>> {
        let span = request.span(trace::Kind::Lookup, hint);
        let found = span.result(
            request.cached(&request.local_key(format_args!("lm:{hint}")), |request| {
                self.look_up(hint, request)
            }),
        )?;
        let location = if found.read_uri {
            span.result(self.look_up(hint, request))?.location
        } else {
            found.location.clone()
        };
        span.found(location.as_deref());
        Ok(location)
    }
}

struct Search<'a> {
    hint: &'a str,
    request: &'a Request,
    variables: Variables,
    mounted: bool,
    read_uri: bool,
}

impl Search<'_> {
    fn map(&mut self, src: &str) -> Result<Option<String>> {
        let source = self.request.resolve(src)?;
        let map = match self
            .request
            .cached(&self.request.key_of(&source), |request| Map::read(&request.config(&source)?))
        {
            // A map may come from a pipeline, which cannot look into that map on the way.
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::Cycle) => {
                return Ok(None);
            }
            // Forrest passes over a mounted map that is faulty, and some plugins ship one.
            Err(error) if self.mounted => {
                self.request.warn(error);
                return Ok(None);
            }
            map => map?,
        };
        self.read_uri |= map.reads_uri;
        for (base, rules) in &map.locators {
            if let Some(location) = self.first(rules)? {
                let base = self.expand(base)?;
                let relative = !base.is_empty()
                    && !location.starts_with('/')
                    && !location.split('/').next().is_some_and(|first| first.contains(':'));
                return Ok(Some(if relative {
                    format!("{}/{location}", base.trim_end_matches('/'))
                } else {
                    location
                }));
            }
        }
        Ok(None)
    }

    fn first(&mut self, rules: &[Rule]) -> Result<Option<String>> {
        rules
            .iter()
            .find_map(|rule| self.rule(rule).map_err(|error| error.at(&rule.place)).transpose())
            .transpose()
    }

    fn rule(&mut self, rule: &Rule) -> Result<Option<String>> {
        let (request, registry) = (self.request, self.request.registry());
        let values =
            match &rule.kind {
                Kind::Location => {
                    let location = self.expand(&rule.src)?;
                    request.span(trace::Kind::Location, &location).at(&rule.place);
                    return Ok(Some(location));
                }
                Kind::Mount => {
                    let mut inner = Search {
                        request: &request.deeper()?,
                        variables: std::mem::take(&mut self.variables),
                        mounted: true,
                        ..*self
                    };
                    let location = inner.expand(&rule.src).and_then(|src| inner.map(&src));
                    (self.variables, self.read_uri) = (inner.variables, inner.read_uri);
                    return location;
                }
                Kind::Select(selector) => {
                    return self.select(rule, &**selector.component::<dyn Selector>(registry)?);
                }
                Kind::Hint(pattern) => pattern.wildcard().captures(self.hint).map(Values::numbered),
                Kind::Match(matcher, pattern) => matcher
                    .component::<dyn Matcher>(registry)?
                    .matches(pattern, &self.parameters(rule)?, request)?,
                Kind::Act(action) => {
                    let step = Step {
                        src: self.expand(&rule.src)?,
                        parameters: self.parameters(rule)?,
                        place: rule.place.clone(),
                        media_type: None,
                    };
                    action.component::<dyn Action>(registry)?.act(&step, request)?
                }
            };
        let Some(values) = values else { return Ok(None) };
        let span = match &rule.kind {
            Kind::Hint(pattern) | Kind::Match(_, pattern) => {
                request.span(trace::Kind::Match, pattern.text())
            }
            _ => request.span(trace::Kind::Act, ""),
        };
        let span = span.at(&rule.place);
        span.values(&values);
        self.variables.push(None, values);
        let location = self.first(&rule.rules);
        self.variables.pop();
        location
    }

    fn select(&mut self, rule: &Rule, selector: &dyn Selector) -> Result<Option<String>> {
        for option in &rule.rules {
            if let Some(location) = self.first(std::slice::from_ref(option))? {
                let span = self.request.span(trace::Kind::When, &location);
                let is_taken = self.is_untestable(option, &location)
                    || selector.accepts(&location, &self.parameters(rule)?, self.request)?;
                if span.held(is_taken) {
                    return Ok(Some(location));
                }
            }
        }
        Ok(None)
    }

    /// A mount has to stand in a select, which is no reason to drop a URL that a map gives for a
    /// link just because the network is off.
    fn is_untestable(&self, option: &Rule, location: &str) -> bool {
        matches!(option.kind, Kind::Mount)
            && !self.request.settings().store.access.network
            && ["http://", "https://"].iter().any(|scheme| location.starts_with(scheme))
    }

    fn expand(&self, template: &Template) -> Result<String> {
        template.expand(&self.variables, self.request)
    }

    fn parameters(&self, rule: &Rule) -> Result<Values> {
        let given =
            rule.parameters.iter().map(|(name, value)| Ok((name.clone(), self.expand(value)?)));
        given.chain([Ok((HINT.to_owned(), self.hint.to_owned()))]).collect()
    }
}
