//! An index file as a typed tree, with its imports in place and its paths counted from the top.

use super::escape;
use super::folder::Item;
use sylvan_sitemap::{Config, Error, Place, Request, Result, SiteUri, SourceUri, Wildcard};

const ELEMENTS: [&str; 5] = ["leaf", "node", "external", "import", "insert"];
/// Imports of imports can double the entries at every step.
const MAX_IMPORTS: usize = 1000;

pub struct Entry {
    pub kind: Kind,
    pub label: Option<String>,
    pub place: Place,
}

pub enum Kind {
    Leaf(Target),
    External(String),
    /// A `node` with no `uri`, whose entries are of the same folder.
    Group(Vec<Entry>),
    Folder(String, Vec<Entry>),
    Insert(Insert),
}

pub struct Target {
    pub path: String,
    /// The query and fragment.
    pub rest: String,
}

pub struct Insert {
    pub src: Vec<Names>,
    exclude: Vec<Names>,
}

/// A wildcard for the names in one folder.
pub struct Names {
    pub folder: String,
    pattern: Wildcard,
}

impl Entry {
    /// This entry, and if it is a group all that are in it.
    pub fn with_group(&self) -> Vec<&Self> {
        let inside = if let Kind::Group(entries) = &self.kind { &entries[..] } else { &[] };
        [self].into_iter().chain(inside.iter().flat_map(Self::with_group)).collect()
    }
}

impl Insert {
    /// What `exclude` says of the index's own folder holds for the folders in it too.
    pub fn turns_away(&self, item: &Item) -> bool {
        self.exclude.iter().any(|names| names.fit(item))
    }
}

impl Names {
    pub fn fit(&self, item: &Item) -> bool {
        item.path.starts_with(&self.folder)
            && item.names.iter().any(|name| self.pattern.matches(name))
    }
}

/// The label and entries of the index file of `folder`.
pub fn read(
    file: &SourceUri,
    folder: &str,
    request: &Request,
) -> Result<(Option<String>, Vec<Entry>)> {
    Reader { request, open: Vec::new(), imports: 0 }.file(file, folder)
}

struct Reader<'a> {
    request: &'a Request,
    /// The files that are being read, innermost last.
    open: Vec<SourceUri>,
    imports: usize,
}

impl Reader<'_> {
    fn file(&mut self, file: &SourceUri, folder: &str) -> Result<(Option<String>, Vec<Entry>)> {
        if self.open.contains(file) {
            return Err(
                Error::new(format!("`{file}` imports itself")).with_help("remove this `import`")
            );
        }
        self.imports += 1;
        if self.imports > MAX_IMPORTS {
            return Err(Error::new(format!("an index has over {MAX_IMPORTS} imports")));
        }
        let root = self.request.config(file)?;
        if root.name != "site-index" {
            return Err(
                root.error(format!("the root of an index is `site-index`, not `{}`", root.name))
            );
        }
        self.open.push(file.clone());
        let entries = self.entries(&root, folder)?;
        self.open.pop();
        Ok((label(&root), entries))
    }

    fn entries(&mut self, parent: &Config, folder: &str) -> Result<Vec<Entry>> {
        let mut entries = Vec::new();
        for element in &parent.children {
            let here = |error: Error| error.at(&element.place);
            if element.name == "import" {
                // An index file belongs to no sitemap, so `cocoon:/` too asks the root one.
                let src = element.required("src")?;
                let src = src.strip_prefix("cocoon:/").map_or(src.to_owned(), |uri| {
                    format!("cocoon://{}", uri.trim_start_matches('/'))
                });
                let source = self.request.resolve_from(&element.place.source, &src);
                entries
                    .extend(source.and_then(|source| self.file(&source, folder)).map_err(here)?.1);
            } else {
                let kind = self.kind(element, folder).map_err(here)?;
                entries.push(Entry { kind, label: label(element), place: element.place.clone() });
            }
        }
        Ok(entries)
    }

    fn kind(&mut self, element: &Config, folder: &str) -> Result<Kind> {
        Ok(match (element.name.as_str(), element.attribute("uri")) {
            ("leaf", _) => Kind::Leaf(target(folder, element.required("uri")?)?),
            ("external", _) => Kind::External(element.required("uri")?.to_owned()),
            ("insert", _) => Kind::Insert(Insert {
                src: patterns(folder, element.attribute("src").unwrap_or("*"))?,
                exclude: patterns(folder, element.attribute("exclude").unwrap_or(""))?,
            }),
            ("node", None) => {
                element.required("label")?;
                Kind::Group(self.entries(element, folder)?)
            }
            ("node", Some(uri)) => self.node(element, folder, target(folder, uri)?)?,
            (other, _) => {
                return Err(Error::new(format!("`{other}` cannot stand in a site index"))
                    .with_help(format!("use one of {}", ELEMENTS.join(", ")))
                    .suggest(other, ELEMENTS));
            }
        })
    }

    /// A `node` for another folder is that folder. One for a page is a group that starts with it.
    fn node(&mut self, element: &Config, folder: &str, target: Target) -> Result<Kind> {
        let (parent, name) = split_folder(&target.path);
        let path = match name {
            "" | "index.html" => parent.to_owned(),
            _ if name.ends_with(".html") => folder.to_owned(),
            _ => format!("{parent}{name}/"),
        };
        let mut entries = self.entries(element, &path)?;
        if path != folder {
            return Ok(Kind::Folder(path, entries));
        }
        element.required("label")?;
        if name.ends_with(".html") {
            entries.insert(
                0,
                Entry { kind: Kind::Leaf(target), label: None, place: element.place.clone() },
            );
        }
        Ok(Kind::Group(entries))
    }
}

/// A path's folder, with its slash, and the rest.
fn split_folder(path: &str) -> (&str, &str) {
    path.split_at(path.rfind('/').map_or(0, |slash| slash + 1))
}

fn patterns(folder: &str, list: &str) -> Result<Vec<Names>> {
    let pattern = |text: &str| {
        let parent = split_folder(text.trim_end_matches('/')).0;
        if parent.contains('*') {
            return Err(Error::new(format!("`{text}` has a wildcard in its folder"))
                .with_help("insert the folders themselves, which bring their pages"));
        }
        Ok(Names {
            folder: target(folder, parent)?.path,
            pattern: Wildcard::new(&text[parent.len()..]),
        })
    };
    list.split(',').map(str::trim).filter(|text| !text.is_empty()).map(pattern).collect()
}

fn label(element: &Config) -> Option<String> {
    element.attribute("label").filter(|label| !label.is_empty()).map(str::to_owned)
}

fn target(folder: &str, uri: &str) -> Result<Target> {
    let (path, rest) = uri.split_at(uri.find(['?', '#']).unwrap_or(uri.len()));
    if path.starts_with("//") || path.split('/').next().is_some_and(|first| first.contains(':')) {
        return Err(Error::new(format!("`{uri}` is not a path in this site"))
            .with_help("write `<external label=\"…\" uri=\"…\"/>`"));
    }
    let path = SiteUri::parse(&escape(folder))?.join(path)?.path().to_owned();
    Ok(Target { path, rest: rest.to_owned() })
}
