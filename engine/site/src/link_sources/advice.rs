//! Why a link is broken, and what its author may have meant.

use super::{LinkSources, decoded};
use crate::Failure;
use std::collections::BTreeSet;
use sylvan_sitemap::{Error, Place, SiteUri, SourceUri, media_type, nearest};

impl LinkSources<'_> {
    pub(super) fn broken_link(
        &mut self,
        failure: &Failure,
        places: &[Place],
        files: &BTreeSet<String>,
    ) -> Error {
        let Failure { uri, error, linked_from, .. } = failure;
        if let Some(fault) = missing_rendition(failure).filter(|_| places.is_empty()) {
            return fault;
        }
        let unresolved = uri.rsplit_once("error:").map(|(_, name)| name);
        let name = unresolved.unwrap_or(uri);
        let may_guess = self.guesses_left > 0;
        self.guesses_left -= usize::from(may_guess);
        let help = match unresolved {
            None if decoded(uri).contains('\\') => {
                Some("it has a backslash: in a link, folders are separated by `/`".to_owned())
            }
            _ if !may_guess => None,
            Some(name) => self.nearest_entry(name),
            None => self.other_case(uri, files).or_else(|| nearest_file(uri, files)),
        };
        // Advice on a step of the home is of no use to whoever wrote the link.
        let help = help.or_else(|| match (error.place(), error.help()) {
            (None, Some(help)) if unresolved.is_some() => Some(help.to_owned()),
            (None, Some(help)) => Some(format!("{}; {help}", error.message())),
            (Some(_), None) => Some(error.message().to_owned()),
            _ => Some("no file or pipeline has that name".to_owned()),
        });
        let fault = match &self.site.project {
            Some(project) if linked_from.is_empty() => {
                let fault = Error::not_found(format!("the site has no `{name}` to start from"));
                let is_named =
                    project.properties.get("project.start-uri").is_ok_and(|it| it == name);
                if is_named { project.properties.blame("project.start-uri", fault) } else { fault }
            }
            _ if failure.is_image() => Error::not_found(format!("missing image `{name}`")),
            _ => Error::not_found(format!("broken link to `{name}`")),
        };
        help.into_iter().fold(fault, Error::with_help)
    }

    /// The fault with help, if it is that the project's sitemap names a file which is not there.
    pub(super) fn missing_file(&mut self, Failure { uri, error, .. }: &Failure) -> Error {
        let is_named = |source: &&SourceUri| error.message().contains(&format!("`{source}`"));
        match self.sources_of(uri).iter().find(is_named).filter(|_| error.help().is_none()) {
            Some(source) => error.clone().suggest_file(source, &self.site.engine.settings().store),
            None => error.clone(),
        }
    }

    /// The entry of `site.xml` that a `site:` or `ext:` link may have meant.
    fn nearest_entry(&mut self, link: &str) -> Option<String> {
        let path = link.strip_prefix("site:").or(link.strip_prefix("ext:"))?.split('#').next()?;
        let linkmap = self.mentions(&self.documents_folder()?.child("site.xml"));
        let wrong = path.split('/').find(|name| linkmap.entries.iter().all(|it| it != name))?;
        let right = nearest(wrong, linkmap.entries.iter().map(String::as_str))?;
        let (before, after) = link.rsplit_once(wrong)?;
        Some(format!("did you mean `{before}{right}{after}`?"))
    }

    fn other_case(&mut self, path: &str, files: &BTreeSet<String>) -> Option<String> {
        let lower = path.to_lowercase();
        let other = files.iter().find(|file| file.to_lowercase() == lower).cloned().or_else(|| {
            let (start, extension) = path.rsplit_once('.')?;
            let other =
                Some(format!("{start}.{}", extension.to_lowercase())).filter(|it| it != path)?;
            let uri = SiteUri::parse(&SiteUri::encode(&other)).ok()?;
            self.site.publish(&uri, &other).0.is_ok().then_some(other)
        });
        if let Some(other) = other {
            return Some(format!("it differs from `{other}` only in letter case"));
        }
        let looked_for = self.sources_of(path);
        let (wanted, found) = looked_for.iter().find_map(|wanted| {
            Some((wanted, self.in_any_case(wanted).filter(|found| found != wanted)?))
        })?;
        let (wanted, found) = (wanted.to_string(), found.to_string());
        let same = wanted.bytes().zip(found.bytes()).take_while(|(a, b)| a == b).count();
        let from =
            wanted.as_bytes()[..same].iter().rposition(|c| *c == b'/').map_or(0, |at| at + 1);
        Some(format!(
            "it needs `{}`, which differs from the file `{found}` only in letter case",
            &wanted[from..]
        ))
    }

    /// The file or folder that has this path, in these letters if there is one.
    fn in_any_case(&mut self, source: &SourceUri) -> Option<SourceUri> {
        if self.site.engine.settings().store.exists(source) != Ok(false) {
            return Some(source.clone());
        }
        let (folder, name) = (self.in_any_case(&source.parent())?, source.name().to_lowercase());
        let entries = self.listing(&folder);
        Some(folder.child(&entries.iter().find(|it| it.name.to_lowercase() == name)?.name))
    }
}

/// A skin links each page to its PDF and the like. If no plugin makes those, that is one fault.
fn missing_rendition(Failure { uri, linked_from, error, .. }: &Failure) -> Option<Error> {
    let (page, extension) = uri.rsplit_once('.')?;
    (error.place().is_none() && *linked_from == [format!("{page}.html")]).then(|| {
        Error::not_found(format!("pages link their `.{extension}` files, but nothing makes those"))
            .with_help("add that format's plugin to `project.required.plugins`, or turn the link off in skinconf.xml")
    })
}

/// A file in the same folder and of the same type, whose name is a slip away.
fn nearest_file(path: &str, files: &BTreeSet<String>) -> Option<String> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let (name, extension) = name.split_at(name.rfind('.')?);
    let inside = files.range(folder.to_owned()..).map_while(|file| file.strip_prefix(folder));
    let names = inside.filter_map(|file| file.strip_suffix(extension));
    let meant = nearest(name, names.filter(|it| !it.contains('/')))?;
    // Names that differ in a number are more often versions than slips.
    let letters = |name: &str| name.replace(|c: char| c.is_ascii_digit(), "");
    (letters(meant) != letters(name)).then(|| format!("did you mean `{folder}{meant}{extension}`?"))
}

impl Failure {
    pub fn is_image(&self) -> bool {
        media_type::of_name(&self.uri).is_some_and(|kind| kind.starts_with("image/"))
    }
}
