//! Folders that the properties `raw.mount.NAME.*` put at a URI, and the commands that make them.

use crate::address;
use crate::layering::map;
use crate::project::Project;
use crate::setup::Setup;
use camino::Utf8Path;
use std::collections::BTreeSet;
use std::process::{Command, Stdio};
use sylvan_sitemap::{Error, Response, Result, SourceUri, Store, Template, is_true};
use sylvan_xml::{Builder, write};

const PREFIX: &str = "raw.mount.";
const SETTINGS: [&str; 4] = ["uri", "dir", "skin", "preprocess"];
/// The home's file with the resources that each mount calls, and the file that is made from it.
pub const SITEMAP: &str = "raw-mounts.xmap";
const STALE_NOTICE: &str = include_str!("stale-notice.html");

pub struct RawMount {
    pub name: String,
    /// Empty, or with a slash at its end.
    pub uri: String,
    pub folder: SourceUri,
    pub skin: bool,
    /// Empty if the folder is not generated.
    command: String,
}

impl RawMount {
    /// The project's mounts. One that lies inside another comes before it.
    pub fn all(project: &Project) -> Result<Vec<Self>> {
        let mut names = BTreeSet::new();
        for property in project.properties.starting_with(PREFIX) {
            match property[PREFIX.len()..].rsplit_once('.') {
                Some((name, setting)) if SETTINGS.contains(&setting) => _ = names.insert(name),
                other => {
                    let fault = Error::new(format!("`{property}` is no setting of a mount"));
                    return Err(project
                        .properties
                        .blame(property, fault)
                        .suggest(other.map_or("", |(_, setting)| setting), SETTINGS));
                }
            }
        }
        let mut mounts =
            names.into_iter().map(|name| Self::named(name, project)).collect::<Result<Vec<_>>>()?;
        mounts.sort_by_key(|mount| std::cmp::Reverse(mount.uri.len()));
        Ok(mounts)
    }

    fn named(name: &str, project: &Project) -> Result<Self> {
        let property = |setting: &str| format!("{PREFIX}{name}.{setting}");
        let get =
            |setting| Ok::<_, Error>(project.properties.get(&property(setting))?.trim().to_owned());
        let required = |setting| {
            Some(get(setting)?).filter(|value| !value.is_empty()).ok_or_else(|| {
                let fault = Error::new(format!("the mount `{name}` lacks `{}`", property(setting)));
                let blame = |fault, other| project.properties.blame(&property(other), fault);
                SETTINGS.into_iter().fold(fault, blame).with_help(
                    "`dir` is its folder, and `uri` its place in the site (`/` for the root)",
                )
            })
        };
        Ok(Self {
            name: name.to_owned(),
            uri: address::folder(&property("uri"), &required("uri")?)
                .map_err(|fault| project.properties.blame(&property("uri"), fault))?,
            folder: project.locate(&required("dir")?),
            skin: is_true(&get("skin")?),
            command: get("preprocess")?,
        })
    }

    /// Whether the folder holds a file for this path from the site's root.
    pub fn has(&self, path: &str, store: &Store) -> bool {
        let file =
            path.strip_prefix(&self.uri).map(|rest| store.metadata(&self.folder.child(rest)));
        matches!(file, Some(Ok(Some(found))) if !found.is_folder)
    }

    /// Makes the folder, if there is a command for that. Its output goes to standard error.
    pub fn preprocess(
        &self,
        folder: &Utf8Path,
        allowed: bool,
        warnings: &mut Vec<Error>,
    ) -> Result<()> {
        let Self { name, command, .. } = self;
        if command.is_empty() {
            return Ok(());
        }
        if !allowed {
            warnings.push(
                Error::new(format!("the command of the mount `{name}` was not run: {command}"))
                    .with_help(
                        "the build uses what is in its folder; to run it, add `--allow-exec`",
                    ),
            );
            return Ok(());
        }
        let [shell, flag] = if cfg!(windows) { ["cmd", "/C"] } else { ["sh", "-c"] };
        let mut shell = Command::new(shell);
        shell
            .args([flag, command])
            .current_dir(folder)
            .stdin(Stdio::null())
            .stdout(std::io::stderr());
        let outcome = match shell.status() {
            Ok(status) if status.success() => return Ok(()),
            Ok(status) => status.to_string(),
            Err(error) => error.to_string(),
        };
        Err(Error::new(format!("the command of the mount `{name}` failed ({outcome}): {command}"))
            .with_help(format!("the property `{PREFIX}{name}.preprocess` has it")))
    }

    /// Says at the top of a generated page that it may be out of date.
    pub fn mark_as_stale(&self, response: &mut Response) {
        let is_html =
            response.media_type.as_ref().is_some_and(|kind| kind.starts_with("text/html"));
        if self.command.is_empty() || !is_html {
            return;
        }
        let page = &response.body;
        let body = page.windows(5).position(|tag| tag.eq_ignore_ascii_case(b"<body"));
        let inside = body.and_then(|at| Some(at + 1 + page[at..].iter().position(|c| *c == b'>')?));
        let (before, after) = page.split_at(inside.unwrap_or(page.len()));
        response.body = [before, STALE_NOTICE.as_bytes(), after].concat().into();
    }
}

/// The home's sitemap for mounts, with a match for each. When `live`, one has a placeholder while
/// its command has made nothing.
pub fn sitemap(
    mounts: &[RawMount],
    live: bool,
    project: &Project,
    setup: &mut Setup,
) -> Result<Vec<u8>> {
    let mut sitemap = Builder::new();
    sitemap.start(map("sitemap"));
    if !mounts.is_empty() {
        let source = project.home.file(SITEMAP);
        if !setup.exists(&source)? {
            return Err(Error::new(format!("`{PREFIX}*` needs the built-in home"))
                .with_help("leave out `--forrest-home`"));
        }
        let resources = sylvan_xml::parse(
            &setup.store.read(&source)?,
            &source.to_url(),
            &sylvan_xml::NoLoader,
        )?;
        resources.root().into_iter().for_each(|root| _ = sitemap.copy_children(root));
    }
    sitemap.start(map("pipelines"));
    let literal = Template::literal;
    for mount in mounts {
        // At the root, a placeholder would hide the whole site.
        let awaited = live && !mount.command.is_empty() && !mount.uri.is_empty();
        let calls: &[_] = match () {
            () if awaited && !setup.has_files(&mount.folder) => &[("placeholder", "false")],
            () if mount.skin => &[("document", "true"), ("skinned", "false")],
            () => &[("raw", "false")],
        };
        for (resource, is_internal) in calls {
            sitemap.start(map("pipeline")).attribute("internal-only", is_internal);
            sitemap.start(map("match")).attribute("pattern", &format!("{}**", literal(&mount.uri)));
            sitemap.start(map("call")).attribute("resource", resource);
            for (name, value) in [
                ("name", literal(&mount.name)),
                ("command", literal(&mount.command)),
                ("dir", literal(&mount.folder.to_string())),
                ("uri", literal(&mount.uri)),
                ("path", "{1}".to_owned()),
            ] {
                sitemap
                    .start(map("parameter"))
                    .attribute("name", name)
                    .attribute("value", &value)
                    .end();
            }
            sitemap.end().end().end();
        }
    }
    Ok(write::to_string(sitemap.finish().node()).into_bytes())
}
