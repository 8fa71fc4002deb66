//! A locationmap file as a typed tree.

use crate::matchers::HINT_MATCHER;
use sylvan_sitemap::{Config, Declaration, Error, Pattern, Place, Result, Template};

pub struct Map {
    /// Each locator's `base`, and its rules.
    pub locators: Vec<(Template, Vec<Rule>)>,
    /// Whether a location may depend on the URI of the request that asks.
    pub reads_uri: bool,
}

pub struct Rule {
    pub kind: Kind,
    pub src: Template,
    pub parameters: Vec<(String, Template)>,
    pub rules: Vec<Rule>,
    pub place: Place,
}

pub enum Kind {
    Location,
    Mount,
    /// A match with the usual matcher, which most rules are and so has a short way.
    Hint(Pattern),
    Match(Box<Declaration>, Pattern),
    Select(Declaration),
    Act(Declaration),
}

impl Map {
    pub fn read(root: &Config) -> Result<Self> {
        let locator = |config: &Config| {
            Ok((Template::parse(config.attribute("base").unwrap_or(""))?, rules(config, root)?))
        };
        Ok(Self {
            locators: root.all("locator").map(locator).collect::<Result<_>>()?,
            reads_uri: reads_uri(root),
        })
    }
}

fn reads_uri(config: &Config) -> bool {
    (config.name == "matcher" && config.attribute("src") != Some(HINT_MATCHER))
        || config
            .attributes
            .values()
            .any(|value| value.contains("{request:") || value.contains("{baselink:"))
        || config.children.iter().any(reads_uri)
}

fn rules(parent: &Config, root: &Config) -> Result<Vec<Rule>> {
    parent
        .children
        .iter()
        .filter(|child| child.name != "parameter")
        .map(|child| rule(child, root).map_err(|error| error.at(&child.place)))
        .collect()
}

fn rule(config: &Config, root: &Config) -> Result<Rule> {
    let kind = match config.name.as_str() {
        "location" => Kind::Location,
        "mount" => Kind::Mount,
        "select" => Kind::Select(declaration(
            config,
            root,
            "selector",
            "org.apache.forrest.sourceexists.SourceExistsSelector",
        )?),
        "act" => Kind::Act(declaration(config, root, "action", "")?),
        "match" => match (
            declaration(config, root, "matcher", HINT_MATCHER)?,
            Pattern::new(config.required("pattern")?),
        ) {
            (matcher, pattern) if matcher.class() == HINT_MATCHER => Kind::Hint(pattern),
            (matcher, pattern) => Kind::Match(Box::new(matcher), pattern),
        },
        other => {
            return Err(Error::new(format!("`{other}` cannot stand in a locationmap"))
                .suggest(other, ["match", "select", "act", "location", "mount"]));
        }
    };
    let parameters = config
        .all("parameter")
        .map(|p| Ok((p.required("name")?.to_owned(), Template::parse(p.required("value")?)?)));
    Ok(Rule {
        kind,
        src: Template::parse(config.attribute("src").unwrap_or(""))?,
        parameters: parameters.collect::<Result<_>>()?,
        rules: rules(config, root)?,
        place: config.place.clone(),
    })
}

/// The component that a rule names. A map that declares none of that role gets the `usual` class.
fn declaration(rule: &Config, root: &Config, role: &str, usual: &str) -> Result<Declaration> {
    let section =
        root.child("components").and_then(|components| components.child(&format!("{role}s")));
    let declared = || section.into_iter().flat_map(|section| &section.children);
    let name = rule
        .attribute("type")
        .or(section.and_then(|section| section.attribute("default")))
        .unwrap_or("");
    match declared().find(|each| each.attribute("name") == Some(name)) {
        Some(config) => Ok(Declaration::new(config.clone())),
        None if !usual.is_empty() && matches!(name, "" | "lm" | "exists") => {
            let attributes = [("src".to_owned(), usual.to_owned())].into();
            Ok(Declaration::new(Config {
                name: role.to_owned(),
                attributes,
                text: String::new(),
                children: Vec::new(),
                place: rule.place.clone(),
            }))
        }
        None => Err(Error::new(format!("no {role} is named `{name}`"))
            .suggest(name, declared().filter_map(|each| each.attribute("name")))),
    }
}
