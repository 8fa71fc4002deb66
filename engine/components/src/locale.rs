//! Locales, and Cocoon's order of places to find the reader's.

use crate::subject::Subject;
use std::fmt;
use sylvan_sitemap::{Config, Request, Values};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Locale {
    pub language: String,
    pub country: String,
    pub variant: String,
}

impl Locale {
    /// Keeps only letters and digits, since a locale becomes part of file names.
    pub fn parse(text: &str) -> Self {
        let mut parts =
            text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty());
        let mut next = || parts.next().unwrap_or("");
        Self {
            language: next().to_lowercase(),
            country: next().to_uppercase(),
            variant: next().to_owned(),
        }
    }

    /// This locale, then each more general one that still has a language.
    pub fn with_parents(&self) -> Vec<Self> {
        let country = Self { variant: String::new(), ..self.clone() };
        let language = Self { country: String::new(), ..country.clone() };
        let mut all = vec![self.clone(), country, language];
        all.dedup();
        all
    }

    pub fn values(&self) -> Values {
        let Self { language, country, variant } = self;
        [
            ("locale", &self.to_string()),
            ("language", language),
            ("country", country),
            ("variant", variant),
        ]
        .into_iter()
        .collect()
    }

    /// The edition's language, or else the client's, best first. With none, the properties
    /// `user.language` and `user.country` stand in, as they do in Java.
    pub fn accepted(request: &Request) -> Vec<Self> {
        if let Some(edition) = Edition::current(request) {
            return vec![edition.locale()];
        }
        let header = request.header("Accept-Language").unwrap_or_default();
        let weigh = |item: &str| {
            let (tag, weight) = item.split_once(";q=").unwrap_or((item, "1"));
            (Self::parse(tag), weight.trim().parse::<f32>().unwrap_or(0.0))
        };
        let mut weighed: Vec<_> = header.replace(' ', "").split(',').take(16).map(weigh).collect();
        weighed.retain(|(locale, weight)| !locale.language.is_empty() && *weight > 0.0);
        weighed.sort_by(|a, b| b.1.total_cmp(&a.1));
        if weighed.is_empty() {
            let property = |name| request.settings().properties.get(name).map(String::as_str);
            let named = property("user.language")
                .map(|language| format!("{language}_{}", property("user.country").unwrap_or("")));
            return vec![Self::parse(named.as_deref().unwrap_or("en_US"))];
        }
        weighed.into_iter().map(|(locale, _)| locale).collect()
    }
}

impl fmt::Display for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            format!("{}_{}_{}", self.language, self.country, self.variant).trim_end_matches('_'),
        )
    }
}

/// One of the languages of a site that is written once for each, by its code as the project has it.
#[derive(Clone, Copy)]
pub struct Edition<'a>(pub &'a str);

impl<'a> Edition<'a> {
    pub fn current(request: &'a Request) -> Option<Self> {
        Self::listed("project.locale", request).next()
    }

    pub fn all(request: &'a Request) -> impl Iterator<Item = Self> {
        Self::listed("project.locales", request)
    }

    fn listed(property: &'static str, request: &'a Request) -> impl Iterator<Item = Self> {
        let list = request.settings().properties.get(property).map_or("", String::as_str);
        list.split([',', ' ', '\t']).filter(|code| !code.is_empty()).map(Self)
    }

    fn locale(self) -> Locale {
        Locale::parse(self.0)
    }

    /// What its sources may have before their extension, best first: `pt-BR`, `pt_BR`, `pt`.
    pub fn names(self) -> Vec<String> {
        let mut names = vec![self.0.to_owned()];
        names.extend(self.locale().with_parents().iter().map(Locale::to_string));
        names.dedup();
        names
    }
}

pub struct Negotiation {
    attribute: String,
    /// How many of the client's languages count.
    from_header: usize,
    default: Option<Locale>,
}

impl Negotiation {
    pub fn new(config: &Config) -> Self {
        let default = config.child("default-locale").map(|default| {
            let part = |name, otherwise| default.attribute(name).unwrap_or(otherwise).to_owned();
            Locale {
                language: part("language", "en"),
                country: part("country", "US"),
                variant: part("variant", ""),
            }
        });
        Self {
            attribute: config.value("locale-attribute").unwrap_or("locale").to_owned(),
            from_header: if config.flag("use-locales", false) {
                usize::MAX
            } else {
                config.flag("use-locale", true).into()
            },
            default,
        }
    }

    /// From the request parameter, the cookie, the sitemap, the header, and then the default.
    /// An edition is the same for every reader, so there only the sitemap has a say.
    pub fn candidates(&self, parameters: &Values, request: &Request) -> Vec<Locale> {
        if let Some(edition) = Edition::current(request) {
            let given = parameters.get("locale").filter(|text| !text.is_empty());
            return given.map(Locale::parse).into_iter().chain([edition.locale()]).collect();
        }
        let places = [Subject::RequestParameter, Subject::Cookie, Subject::Given("locale")];
        let named = places
            .iter()
            .filter_map(|place| place.named(&self.attribute, parameters, request))
            .filter(|text| !text.is_empty());
        let mut all: Vec<_> = named
            .map(|text| Locale::parse(&text))
            .chain(Locale::accepted(request).into_iter().take(self.from_header))
            .chain(self.default.clone())
            .collect();
        all.dedup();
        all
    }
}
