//! `sourcetype`: tells a document's type from its first lines, and sets `{sourcetype}`.

use quick_xml::events::{BytesStart, Event};
use quick_xml::name::ResolveResult;
use std::collections::HashMap;
use sylvan_sitemap::{Action, Config, Error, Request, Result, Step, Values};

const RULES: [&str; 4] =
    ["document-declaration", "document-element", "processing-instruction", "w3c-xml-schema"];

pub struct SourceType(Vec<Config>);

impl SourceType {
    pub fn new(config: &Config) -> Result<Self> {
        for kind in config.all("sourcetype") {
            kind.required("name")?;
            if let Some(rule) = kind.children.iter().find(|rule| !RULES.contains(&&*rule.name)) {
                return Err(rule
                    .error(format!("`{}` is not a rule for a source's type", rule.name))
                    .suggest(&rule.name, RULES));
            }
        }
        Ok(Self(config.all("sourcetype").cloned().collect()))
    }
}

impl Action for SourceType {
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>> {
        if !request.src_exists(&step.src)? {
            return Ok(None);
        }
        let source = request.resolve(&step.src)?;
        let start = request.cached(&request.key_of(&source), |request| {
            Ok(Start::read(
                &sylvan_xml::decode_xml(&request.xml_bytes(&source)?)
                    .map_err(|error| Error::malformed(&source, error))?,
            ))
        })?;
        let kind = self.0.iter().find(|kind| kind.children.iter().all(|rule| start.fits(rule)));
        Ok(kind
            .and_then(|kind| kind.attribute("name"))
            .map(|name| Values::from_iter([("sourcetype", name)])))
    }
}

/// What a document says of itself, up to its first tag.
#[derive(Default)]
struct Start {
    public_id: Option<String>,
    instructions: HashMap<String, String>,
    element: Option<String>,
    namespace: Option<String>,
    attributes: HashMap<String, String>,
}

impl Start {
    /// A fault ends the reading; the generator will report it.
    fn read(text: &str) -> Self {
        let (mut start, mut reader) = (Self::default(), quick_xml::NsReader::from_str(text));
        let owned = |bytes: &[u8]| String::from_utf8_lossy(bytes).trim().to_owned();
        loop {
            match reader.read_resolved_event() {
                Ok((_, Event::DocType(doctype))) => start.public_id = public_id(&owned(&doctype)),
                Ok((_, Event::PI(instruction))) => {
                    _ = start
                        .instructions
                        .insert(owned(instruction.target()), owned(instruction.content()))
                }
                Ok((namespace, Event::Start(tag) | Event::Empty(tag))) => {
                    if let ResolveResult::Bound(namespace) = namespace {
                        start.namespace = Some(owned(namespace.0));
                    }
                    start.element = Some(owned(tag.local_name().as_ref()));
                    start.attributes = BytesStart::attributes(&tag)
                        .flatten()
                        .map(|a| (owned(a.key.local_name().as_ref()), owned(&a.value)))
                        .collect();
                    return start;
                }
                Ok((_, Event::Eof)) | Err(_) => return start,
                Ok(_) => {}
            }
        }
    }

    fn fits(&self, rule: &Config) -> bool {
        let equals = |name, found: Option<&String>| {
            rule.attribute(name).map(|wanted| Some(wanted) == found.map(String::as_str))
        };
        match rule.name.as_str() {
            "document-declaration" => equals("public-id", self.public_id.as_ref()) == Some(true),
            // As in Forrest, either of the two is enough.
            "document-element" => [
                equals("local-name", self.element.as_ref()),
                equals("namespace", self.namespace.as_ref()),
            ]
            .contains(&Some(true)),
            "processing-instruction" => {
                let data =
                    rule.attribute("target").and_then(|target| self.instructions.get(target));
                data.is_some_and(|data| data == rule.attribute("data").unwrap_or(""))
            }
            _ => {
                let pairs = [
                    ("schema-location", "schemaLocation"),
                    ("no-namespace-schema-location", "noNamespaceSchemaLocation"),
                ];
                pairs.iter().all(|(name, attribute)| {
                    equals(name, self.attributes.get(*attribute)) != Some(false)
                })
            }
        }
    }
}

fn public_id(doctype: &str) -> Option<String> {
    let rest = doctype
        .split_once(char::is_whitespace)?
        .1
        .trim_start()
        .strip_prefix("PUBLIC")?
        .trim_start();
    let id = rest.split(rest.chars().next()?).nth(1)?;
    Some(id.split_whitespace().collect::<Vec<_>>().join(" "))
}
