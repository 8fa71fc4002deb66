//! The files that go into a site whether or not a page links them: raw content, mounts and the skin's.

use crate::project::Project;
use std::collections::BTreeMap;
use sylvan_sitemap::{Error, Request, Result, SourceUri, Store};

/// Symbolic links can make a folder hold itself.
const MAX_DEPTH: usize = 32;

#[derive(Default)]
pub struct Unlinked {
    /// A later rule wins over an earlier one.
    rules: Vec<Rule>,
}

struct Rule {
    from: SourceUri,
    to: String,
    left_out: Vec<SourceUri>,
    /// Whether files lose their folders on the way.
    flatten: bool,
    kind: Kind,
}

enum Kind {
    Content,
    /// Its templates are not published.
    Skin,
    /// All in it is published, as the server would give it.
    Mount,
}

impl Rule {
    fn takes(&self, source: &SourceUri) -> bool {
        let is_wanted = match self.kind {
            Kind::Content => !is_litter(source.name()),
            Kind::Skin => !is_litter(source.name()) && !source.name().ends_with(".xslt"),
            Kind::Mount => true,
        };
        is_wanted && self.left_out.iter().all(|place| source.relative_to(place).is_none())
    }
}

/// What Ant never copies.
fn is_litter(name: &str) -> bool {
    name.ends_with('~')
        || [".#", "._", ".git", ".hg", ".svn"].iter().any(|start| name.starts_with(start))
        || matches!(name, ".cvsignore" | ".DS_Store")
        || (name.starts_with('#') && name.ends_with('#'))
}

impl Unlinked {
    pub fn of(project: &Project) -> Result<Self> {
        let (content, raw) = (
            project.path("project.content-dir")?.child("content"),
            project.path("project.raw-content-dir")?,
        );
        let build = project.path("project.build-dir")?;
        // Forrest copies `content` whatever `project.raw-content-dir` says, and links count on that.
        let mut rules = vec![Rule {
            left_out: vec![content.child("xdocs"), build.clone()],
            from: content.clone(),
            to: String::new(),
            flatten: false,
            kind: Kind::Content,
        }];
        if raw != content {
            rules.push(Rule {
                from: raw,
                to: String::new(),
                left_out: vec![project.path("project.xdocs-dir")?, build.clone()],
                flatten: false,
                kind: Kind::Content,
            });
        }
        let skin = project.properties.get("project.skin")?;
        for skins in [project.home.file("skins"), project.path("project.skins-dir")?] {
            for folder in ["common", &skin].map(|name| skins.child(name)) {
                rules.push(Rule {
                    from: folder.child("images"),
                    to: "skin/images/".into(),
                    left_out: Vec::new(),
                    flatten: false,
                    kind: Kind::Skin,
                });
                let mut left_out =
                    ["images", "licenses", "xslt"].map(|name| folder.child(name)).to_vec();
                left_out.extend(
                    folder
                        .relative_to(&project.home.file(""))
                        .map(|_| folder.child("skinconf.xsl")),
                );
                left_out.extend(folder.as_file().is_none().then(|| folder.child("translations")));
                rules.push(Rule {
                    from: folder,
                    to: "skin/".into(),
                    left_out,
                    flatten: true,
                    kind: Kind::Skin,
                });
            }
        }
        for mount in project.mounts.iter().rev() {
            let holds_build = build.relative_to(&mount.folder).is_some();
            rules.push(Rule {
                from: mount.folder.clone(),
                to: mount.uri.clone(),
                left_out: Vec::from_iter(holds_build.then(|| build.clone())),
                flatten: false,
                kind: Kind::Mount,
            });
        }
        Ok(Self { rules })
    }

    /// The folders that files are copied from.
    pub fn folders(&self) -> impl Iterator<Item = &SourceUri> {
        self.rules.iter().map(|rule| &rule.from)
    }

    /// Each file's source, by its path in the site, and the folders that could not be listed.
    pub fn all(&self, store: &Store) -> (BTreeMap<String, SourceUri>, Vec<Error>) {
        let (mut files, mut faults) = (BTreeMap::new(), Vec::new());
        for rule in self.rules.iter().filter(|rule| store.exists(&rule.from) != Ok(false)) {
            let mut folders = vec![(rule.from.clone(), 0)];
            while let Some((folder, depth)) = folders.pop() {
                for entry in
                    store.list(&folder).map_err(|error| faults.push(error)).unwrap_or_default()
                {
                    let source = folder.child(&entry.name);
                    match source.relative_to(&rule.from).filter(|_| rule.takes(&source)) {
                        None => {}
                        Some(_) if depth >= MAX_DEPTH => {
                            faults.push(Error::new(format!("`{folder}` is over {MAX_DEPTH} folders deep: does a symbolic link lead back up?")));
                            return (files, faults);
                        }
                        Some(_) if entry.metadata.is_folder => folders.push((source, depth + 1)),
                        Some(path) => {
                            _ = files.insert(
                                format!(
                                    "{}{}",
                                    rule.to,
                                    if rule.flatten { &entry.name } else { path }
                                ),
                                source,
                            )
                        }
                    }
                }
            }
        }
        (files, faults)
    }

    /// The source of one file, other than those that are flattened.
    pub fn find(&self, path: &str, request: &Request) -> Option<SourceUri> {
        self.rules.iter().rev().filter(|rule| !rule.flatten).find_map(|rule| {
            let source = rule.from.child(path.strip_prefix(&rule.to)?);
            (rule.takes(&source) && !request.metadata(&source).ok()??.is_folder).then_some(source)
        })
    }
}
