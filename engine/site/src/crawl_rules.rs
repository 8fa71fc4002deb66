//! Where a crawl starts and what it leaves out: the project's properties and `cli.xconf`.

use crate::project::Project;
use crate::setup::Setup;
use sylvan_sitemap::{Config, Error, Result, Wildcard, is_true};

pub struct CrawlRules {
    pub start: Vec<String>,
    pub follow_links: bool,
    /// The file for a URI that ends in a slash.
    pub default_filename: String,
    includes: Vec<Wildcard>,
    excludes: Vec<Wildcard>,
}

impl Default for CrawlRules {
    fn default() -> Self {
        Self {
            start: vec!["index.html".to_owned()],
            follow_links: true,
            default_filename: "index.html".to_owned(),
            includes: Vec::new(),
            excludes: Vec::new(),
        }
    }
}

impl CrawlRules {
    pub fn of(project: &Project, setup: &mut Setup) -> Result<Self> {
        let missing = |property| {
            Ok::<_, Error>(
                project
                    .properties
                    .blame(
                        property,
                        Error::new(format!("`{}` does not exist", project.path(property)?)),
                    )
                    .with_help(format!("the property `{property}` names it")),
            )
        };
        let Some(config) = setup.xml(&project.path("project.configfile")?)? else {
            return Err(missing("project.configfile")?);
        };
        let mut start: Vec<_> = project
            .properties
            .get("project.start-uri")?
            .split_whitespace()
            .map(str::to_owned)
            .collect();
        for property in project.properties.starting_with("project.start-uri.") {
            start.extend(project.properties.get(property)?.split_whitespace().map(str::to_owned));
        }
        for group in config.all("uris").chain([&config]) {
            let inherited = |uri: &Config, name| {
                uri.attribute(name).or(group.attribute(name)).unwrap_or("").to_owned()
            };
            start.extend(group.all("uri").map(|uri| {
                inherited(uri, "src-prefix") + uri.attribute("src").unwrap_or(&uri.text)
            }));
        }
        if !project.properties.get("project.urifile")?.is_empty() {
            let Some(list) = setup.text(&project.path("project.urifile")?)? else {
                return Err(missing("project.urifile")?);
            };
            start.extend(
                list.lines()
                    .map(str::trim)
                    .filter(|line| !line.is_empty() && !line.starts_with('#'))
                    .map(str::to_owned),
            );
        }
        let patterns = |name| {
            config
                .all(name)
                .map(|rule| rule.required("pattern").map(Wildcard::new))
                .collect::<Result<_>>()
        };
        let follow = project.properties.get("project.followLinks")?;
        Ok(Self {
            start,
            follow_links: follow.is_empty() || is_true(&follow),
            default_filename: config.value("default-filename").unwrap_or("index.html").to_owned(),
            includes: patterns("include")?,
            excludes: patterns("exclude")?,
        })
    }

    pub fn allows(&self, path: &str) -> bool {
        let any = |patterns: &[Wildcard]| patterns.iter().any(|pattern| pattern.matches(path));
        (self.includes.is_empty() || any(&self.includes)) && !any(&self.excludes)
    }

    /// The file that a URI's answer is written to.
    pub fn file_for(&self, path: &str) -> String {
        format!(
            "{path}{}",
            if path.is_empty() || path.ends_with('/') { &self.default_filename } else { "" }
        )
    }
}
