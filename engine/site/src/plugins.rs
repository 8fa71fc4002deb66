//! Finds plugins: in the project, along `project.required.plugins.src`, then in the home.

use crate::project::Project;
use crate::setup::Setup;
use std::fmt;
use sylvan_sitemap::{Error, Result, SourceUri, Store, nearest};

/// A plugin's sitemaps, by the names of their files.
pub const KINDS: [&str; 4] = ["internal", "input", "output", "resources"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Project,
    SearchPath,
    ForrestHome,
    BuiltIn,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Project => "project",
            Self::SearchPath => "plugins.src",
            Self::ForrestHome => "Forrest home",
            Self::BuiltIn => "built in",
        })
    }
}

#[derive(Clone, Debug)]
pub struct Plugin {
    /// Without a version.
    pub name: String,
    pub folder: SourceUri,
    pub origin: Origin,
}

impl Plugin {
    /// Which of the four sitemaps it has.
    pub fn kinds(&self, store: &Store) -> Vec<&'static str> {
        KINDS
            .into_iter()
            .filter(|kind| store.exists(&self.folder.child(&format!("{kind}.xmap"))) == Ok(true))
            .collect()
    }

    /// The line in its `plugin.xml`, if it has one.
    pub fn description(&self, store: &Store) -> Option<String> {
        let root = Setup::new(store.clone()).xml(&self.folder.child("plugin.xml")).ok()??;
        Some(root.value("description")?.split_whitespace().collect::<Vec<_>>().join(" "))
    }

    /// Whether it names a class that we lack, or is an output plugin with jars: such a plugin's
    /// stylesheets are tuned to the renderer in them.
    fn needs_java(&self, setup: &mut Setup) -> bool {
        let kinds = self.kinds(&setup.store);
        let registry =
            setup.registry.clone().unwrap_or_else(|| sylvan_components::registry().into());
        let files = setup.store.list(&self.folder.child("lib")).unwrap_or_default();
        if kinds.contains(&"output") && files.iter().any(|file| file.name.ends_with(".jar")) {
            return true;
        }
        let read = |kind| setup.xml(&self.folder.child(&format!("{kind}.xmap"))).ok().flatten();
        let sitemaps: Vec<_> = kinds.into_iter().filter_map(read).collect();
        let sections = sitemaps
            .iter()
            .flat_map(|root| root.all("components"))
            .flat_map(|components| &components.children);
        let declarations = sections
            .filter(|section| section.name != "pipes")
            .flat_map(|section| &section.children);
        declarations
            .filter_map(|declared| declared.attribute("src"))
            .any(|class| registry.classes().all(|known| known != class))
    }
}

/// `name-0.2` is `name`, and so is `name-0.3-dev`.
fn without_version(name: &str) -> &str {
    let version = name
        .match_indices('-')
        .find(|(at, _)| name[at + 1..].starts_with(|c: char| c.is_ascii_digit()));
    version.filter(|(at, _)| name[*at..].contains('.')).map_or(name, |(at, _)| &name[..at])
}

/// The folders that may hold plugins, in the order that they are searched.
fn places(project: &Project) -> Result<Vec<(SourceUri, Origin)>> {
    let in_home = if project.home.is_built_in() { Origin::BuiltIn } else { Origin::ForrestHome };
    let mut places = vec![(project.root.child("plugins"), Origin::Project)];
    let listed = project
        .properties
        .list("project.required.plugins.src")?
        .into_iter()
        .map(|entry| project.locate(&entry));
    places.extend(listed.map(|place| {
        let is_home = ["plugins", "whiteboard/plugins"]
            .iter()
            .any(|folder| place == project.home.0.child(folder));
        (place, if is_home { in_home } else { Origin::SearchPath })
    }));
    places.extend(
        ["plugins", "whiteboard/plugins", "build/plugins"]
            .map(|folder| (project.home.0.child(folder), in_home)),
    );
    places.push((SourceUri::builtin("plugins"), Origin::BuiltIn));
    let mut seen = std::collections::HashSet::new();
    places.retain(|(place, _)| seen.insert(place.clone()));
    Ok(places)
}

/// The plugin that a folder or zip holds. A zip may have everything inside one folder.
fn unpacked(source: SourceUri, store: &Store) -> Result<SourceUri> {
    if !source.name().ends_with(".zip") {
        return Ok(source);
    }
    let top = SourceUri::zip(source, "/");
    Ok(match &store.list(&top)?[..] {
        [only] if only.metadata.is_folder => top.child(&only.name),
        _ => top,
    })
}

/// Every plugin that the project could name; of two with one name, the one that it would get.
pub fn available(project: &Project, store: &Store) -> Result<Vec<Plugin>> {
    let mut plugins: Vec<Plugin> = Vec::new();
    for (place, origin) in places(project)? {
        for entry in store.list(&place).unwrap_or_default() {
            let name = without_version(entry.name.trim_end_matches(".zip")).to_owned();
            let plugin = unpacked(place.child(&entry.name), store).map(|folder| Plugin {
                name,
                folder,
                origin,
            });
            plugins.extend(plugin.ok().filter(|new| {
                !new.kinds(store).is_empty() && plugins.iter().all(|old| old.name != new.name)
            }));
        }
    }
    plugins.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(plugins)
}

/// The plugins in `project.required.plugins`, in that order. One that is lacking is a warning.
pub fn required(project: &Project, setup: &mut Setup) -> Result<Vec<Plugin>> {
    let (places, mut plugins) = (places(project)?, Vec::<Plugin>::new());
    let blame = |fault| project.properties.blame("project.required.plugins", fault);
    for asked in project.properties.list("project.required.plugins")? {
        if asked.contains("internal.dispatcher") || asked.contains("themes.core") {
            let warning = Error::new(format!(
                "the plugin `{asked}` belongs to the dispatcher, which sylvan does not supply"
            ));
            setup.warnings.push(
                blame(warning)
                    .with_help("the site is built with its skin, which `project.skin` names"),
            );
            continue;
        }
        match find(&asked, &places, setup)? {
            Some(plugin) if plugins.iter().any(|earlier| earlier.name == plugin.name) => {}
            Some(plugin) => plugins.push(without_java(plugin, setup)),
            None => setup.warnings.push(blame(lacking(&asked, project, &places, &setup.store)?)),
        }
    }
    Ok(plugins)
}

fn find(asked: &str, places: &[(SourceUri, Origin)], setup: &mut Setup) -> Result<Option<Plugin>> {
    let name = without_version(asked);
    for (place, origin) in places.iter().filter(|_| !asked.contains('/') && !asked.starts_with('.'))
    {
        let exact =
            [asked, name].into_iter().flat_map(|name| [name.to_owned(), format!("{name}.zip")]);
        let listed =
            setup.store.list(place).unwrap_or_default().into_iter().rev().map(|entry| entry.name);
        for file in exact
            .chain(listed.filter(|file| without_version(file.trim_end_matches(".zip")) == name))
        {
            match setup.exists(&place.child(&file)) {
                Ok(true) => {
                    return Ok(Some(Plugin {
                        name: name.to_owned(),
                        folder: unpacked(place.child(&file), &setup.store)?,
                        origin: *origin,
                    }));
                }
                Ok(false) => {}
                Err(refusal) => setup.warnings.push(refusal),
            }
        }
    }
    Ok(None)
}

fn without_java(plugin: Plugin, setup: &mut Setup) -> Plugin {
    let folder = SourceUri::builtin("plugins").child(&plugin.name);
    if plugin.origin != Origin::ForrestHome
        || setup.store.exists(&folder) != Ok(true)
        || !plugin.needs_java(setup)
    {
        return plugin;
    }
    setup.warnings.push(Error::new(format!(
        "the plugin `{}` needs its own Java, so the built-in one of that name is used",
        plugin.name
    )));
    Plugin { folder, origin: Origin::BuiltIn, ..plugin }
}

fn lacking(
    asked: &str,
    project: &Project,
    places: &[(SourceUri, Origin)],
    store: &Store,
) -> Result<Error> {
    let on_disk = places
        .iter()
        .filter(|(_, origin)| *origin != Origin::BuiltIn)
        .map(|(place, _)| place.to_string());
    let searched = format!(
        "looked in {} and among the built-in plugins",
        on_disk.collect::<Vec<_>>().join(", ")
    );
    let known = available(project, store)?;
    let names = || known.iter().map(|plugin| plugin.name.as_str());
    let last_word = |name: &str| name.rsplit('.').next().map(str::to_lowercase);
    let near = nearest(without_version(asked), names())
        .or_else(|| names().find(|name| last_word(name) == last_word(without_version(asked))));
    let advice = near.map_or("`sylvan available-plugins` lists them".to_owned(), |near| {
        format!("did you mean `{near}`?")
    });
    Ok(Error::new(format!("no plugin is named `{asked}`, so the site is built without it"))
        .with_help(format!("{searched}; {advice}")))
}
