//! `exception`: in an error handler, chooses by the Java exception that the fault would have been.

use sylvan_sitemap::{Config, Error, ErrorKind, Request, Result, Selector, Values};

const PROCESSING: &str = "org.apache.cocoon.ProcessingException";

/// The exception for a kind of fault and then its cause, each with its superclasses.
pub fn java_classes(kind: ErrorKind) -> &'static [&'static [&'static str]] {
    match kind {
        ErrorKind::NotFound => &[
            &["org.apache.cocoon.ResourceNotFoundException", PROCESSING],
            &[
                "org.apache.excalibur.source.SourceNotFoundException",
                "org.apache.excalibur.source.SourceException",
                "java.io.IOException",
            ],
            &["java.io.FileNotFoundException", "java.io.IOException"],
        ],
        ErrorKind::Malformed => {
            &[&[PROCESSING], &["org.xml.sax.SAXParseException", "org.xml.sax.SAXException"]]
        }
        ErrorKind::Transform => &[&[PROCESSING], &["javax.xml.transform.TransformerException"]],
        _ => &[&[PROCESSING]],
    }
}

pub struct Exception(Vec<Rule>);

struct Rule {
    class: String,
    name: Option<String>,
    unroll: bool,
}

impl Exception {
    pub fn new(config: &Config) -> Result<Self> {
        let rules = config.all("exception").map(|rule| {
            let unroll = rule.attribute("unroll").is_some_and(sylvan_sitemap::is_true);
            Ok(Rule {
                class: rule.required("class")?.to_owned(),
                name: rule.attribute("name").map(str::to_owned),
                unroll,
            })
        });
        rules.collect::<Result<_>>().map(Self)
    }

    /// The first rule that fits, or with `unroll` the one that fits the cause.
    fn rule(&self, chain: &[&[&str]]) -> Option<&Rule> {
        let (classes, causes) = chain.split_first()?;
        let fits = |rule: &&Rule| {
            classes.contains(&&*rule.class)
                || matches!(&*rule.class, "java.lang.Throwable" | "java.lang.Exception")
        };
        let rule = self.0.iter().find(fits)?;
        rule.unroll.then(|| self.rule(causes)).flatten().or(Some(rule))
    }
}

impl Selector for Exception {
    fn accepts(&self, test: &str, _: &Values, request: &Request) -> Result<bool> {
        let error = request.error().ok_or_else(|| {
            Error::new("the exception selector works only in `map:handle-errors`")
        })?;
        let found = self.rule(java_classes(error.kind()));
        // One class may go by several names.
        Ok(found.is_some_and(|found| {
            self.0
                .iter()
                .any(|rule| rule.class == found.class && rule.name.as_deref() == Some(test))
        }))
    }
}
