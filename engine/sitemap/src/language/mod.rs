//! A sitemap as a typed tree, made once from its XML.

mod statement;

pub(crate) use statement::*;

use crate::{Config, Declaration, Error, Place, Result, is_true};
use std::collections::HashMap;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Sitemap {
    /// By role, such as `generator`.
    pub sections: HashMap<String, Section>,
    pub globals: Vec<(String, String)>,
    pub views: HashMap<String, View>,
    pub resources: HashMap<String, Vec<Statement>>,
    pub action_sets: HashMap<String, Vec<Statement>>,
    pub pipelines: Vec<Pipeline>,
    pub handlers: Vec<Arc<Handler>>,
}

#[derive(Default)]
pub(crate) struct Section {
    pub default: Option<String>,
    pub declarations: HashMap<String, Arc<Declaration>>,
}

pub(crate) struct Pipeline {
    pub internal_only: bool,
    pub body: Vec<Statement>,
    pub handlers: Vec<Arc<Handler>>,
}

/// `map:handle-errors`.
pub(crate) struct Handler {
    pub internal: bool,
    pub external: bool,
    /// The older form's `type`, 404 or 500, which implies a generator.
    pub status: Option<u16>,
    pub body: Vec<Statement>,
    pub place: Place,
}

pub(crate) struct View {
    pub from: ViewStart,
    pub body: Vec<Statement>,
}

#[derive(PartialEq, Eq)]
pub(crate) enum ViewStart {
    First,
    Last,
    Label(String),
}

pub(crate) fn no_flowscript() -> Error {
    Error::new("sylvan runs no flowscript")
        .with_help("choose the way with matchers, selectors and actions")
}

fn body_named<'a>(
    what: &str,
    name: &str,
    known: &'a HashMap<String, Vec<Statement>>,
) -> Result<&'a [Statement]> {
    known.get(name).map(Vec::as_slice).ok_or_else(|| {
        Error::new(format!("no {what} is named `{name}`"))
            .suggest(name, known.keys().map(String::as_str))
    })
}

impl Sitemap {
    pub fn resource(&self, name: &str) -> Result<&[Statement]> {
        body_named("resource", name, &self.resources)
    }

    pub fn action_set(&self, name: &str) -> Result<&[Statement]> {
        body_named("action set", name, &self.action_sets)
    }

    pub fn read(root: &Config) -> Result<Self> {
        if root.name != "sitemap" {
            return Err(
                root.error(format!("a sitemap starts with `map:sitemap`, not `{}`", root.name))
            );
        }
        let mut sitemap = Self::default();
        for part in &root.children {
            match part.name.as_str() {
                "components" => {
                    part.children.iter().try_for_each(|section| sitemap.add_section(section))?
                }
                "views" => sitemap.views.extend(named(part, view)?),
                "resources" => sitemap.resources.extend(named(part, statements)?),
                "action-sets" => sitemap.action_sets.extend(named(part, statements)?),
                "pipelines" => {
                    part.children.iter().try_for_each(|child| sitemap.add_to_pipelines(child))?
                }
                "flow" => {}
                _ => {
                    return Err(misplaced(
                        part,
                        &["components", "views", "resources", "action-sets", "flow", "pipelines"],
                    ));
                }
            }
        }
        Ok(sitemap)
    }

    fn add_section(&mut self, config: &Config) -> Result<()> {
        let section =
            self.sections.entry(config.name.trim_end_matches('s').to_owned()).or_default();
        section.default = config.attribute("default").map(str::to_owned).or(section.default.take());
        for child in config.children.iter().filter(|child| child.attribute("src").is_some()) {
            section.declarations.insert(
                child.required("name")?.to_owned(),
                Arc::new(Declaration::new(child.clone())),
            );
        }
        Ok(())
    }

    fn add_to_pipelines(&mut self, config: &Config) -> Result<()> {
        match config.name.as_str() {
            "pipeline" => {
                let body = config
                    .children
                    .iter()
                    .filter(|child| !matches!(&*child.name, "handle-errors" | "parameter"));
                let mut handlers =
                    config.all("handle-errors").map(handler).collect::<Result<Vec<_>>>()?;
                // The one for 404 is tried first, wherever it stands.
                handlers.sort_by_key(|handler| handler.status != Some(404));
                self.pipelines.push(Pipeline {
                    internal_only: config.attribute("internal-only").is_some_and(is_true),
                    body: body.map(Statement::read).collect::<Result<_>>()?,
                    handlers,
                });
            }
            "handle-errors" => self.handlers.push(handler(config)?),
            "component-configurations" => {
                let variables = config.all("global-variables").flat_map(|group| &group.children);
                self.globals.extend(
                    variables.map(|variable| (variable.name.clone(), variable.text.clone())),
                );
            }
            _ => {
                return Err(misplaced(
                    config,
                    &["pipeline", "handle-errors", "component-configurations"],
                ));
            }
        }
        Ok(())
    }
}

fn named<T>(group: &Config, read: fn(&Config) -> Result<T>) -> Result<Vec<(String, T)>> {
    group
        .children
        .iter()
        .map(|child| Ok((child.required("name")?.to_owned(), read(child)?)))
        .collect()
}

fn view(config: &Config) -> Result<View> {
    let from = match (config.attribute("from-label"), config.attribute("from-position")) {
        (Some(label), _) => ViewStart::Label(label.to_owned()),
        (None, Some("first")) => ViewStart::First,
        (None, Some("last")) => ViewStart::Last,
        _ => {
            return Err(config
                .error("a view needs `from-label`, or a `from-position` of `first` or `last`"));
        }
    };
    Ok(View { from, body: statements(config)? })
}

fn handler(config: &Config) -> Result<Arc<Handler>> {
    let (internal, external) = match config.attribute("when").unwrap_or("external") {
        "external" => (false, true),
        "internal" => (true, false),
        "always" => (true, true),
        other => {
            return Err(config
                .error(format!("`when` cannot be `{other}`"))
                .suggest(other, ["external", "internal", "always"]));
        }
    };
    let status = config.attribute("type").and_then(|status| status.parse().ok());
    Ok(Arc::new(Handler {
        internal,
        external,
        status,
        body: statements(config)?,
        place: config.place.clone(),
    }))
}
