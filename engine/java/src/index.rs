//! The packages and files in the folders of `javadoc.source-roots`.
//!
//! The index depends on each folder's listing, which has the files' sizes and times. So it can keep
//! what it has parsed: when a file changes, there is a new index.

use crate::model::{Declaration, Header, Unit};
use crate::parse::parse;
use crate::tokens::package_of;
use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};
use sylvan_sitemap::{Error, ErrorKind, Place, Request, Result, SourceUri};

const ROOTS: &str = "javadoc.source-roots";
/// Symbolic links can make a folder hold itself.
const MAX_DEPTH: usize = 32;
pub const PACKAGE_INFO: &str = "package-info";

#[derive(Default)]
pub struct Index {
    pub packages: BTreeMap<String, Package>,
}

#[derive(Default)]
pub struct Package {
    pub folders: Vec<SourceUri>,
    /// By name, without `.java`. Of two with one name, that in the earlier root counts.
    pub files: BTreeMap<String, File>,
}

pub struct File {
    source: SourceUri,
    unit: OnceLock<Unit>,
}

impl Index {
    pub fn of(request: &Request) -> Result<Arc<Self>> {
        request.cached(ROOTS, |request| {
            let settings = request.settings();
            let roots = settings.properties.get(ROOTS).map_or("", |roots| roots.trim());
            if roots.is_empty() {
                return Err(Error::new(format!("the property `{ROOTS}` is not set")).with_help(
                    format!("name the folders of the Java sources, as in `{ROOTS}=src/main/java`"),
                ));
            }
            let base =
                settings.properties.get("basedir").map_or(settings.root.parent(), SourceUri::file);
            let mut index = Self::default();
            for root in roots.split(',').map(str::trim).filter(|root| !root.is_empty()) {
                let root = request.resolve_from(&base.child(ROOTS), root)?;
                index.add(&root, "", 0, request).map_err(|error| match error.kind() {
                    ErrorKind::NotFound => error
                        .with_kind(ErrorKind::Other)
                        .with_help(format!("the property `{ROOTS}` names it")),
                    _ => error,
                })?;
            }
            Ok(index)
        })
    }

    fn add(
        &mut self,
        folder: &SourceUri,
        name: &str,
        depth: usize,
        request: &Request,
    ) -> Result<()> {
        if depth > MAX_DEPTH {
            return Err(Error::new(format!("`{folder}` is over {MAX_DEPTH} folders deep"))
                .with_help("look for a symbolic link that leads back up"));
        }
        // Once a file's package is that of its folder, the others there need not be opened.
        let mut is_regular = false;
        for entry in request.list(folder)? {
            let source = folder.child(&entry.name);
            match entry.name.strip_suffix(".java") {
                _ if entry.name.starts_with('.') => {}
                _ if entry.metadata.is_folder => {
                    let inner = join(name, &entry.name);
                    self.add(&source, &inner, depth + 1, request)?;
                }
                Some(stem) if stem == PACKAGE_INFO || !stem.contains(['-', '.', ' ']) => {
                    let declared = match is_regular {
                        true => name.to_owned(),
                        false => {
                            package_of(&String::from_utf8_lossy(&request.read(&source)?)).into()
                        }
                    };
                    is_regular = declared == name && depth > 0;
                    let package = self.packages.entry(declared).or_default();
                    if package.folders.last() != Some(folder) {
                        package.folders.push(folder.clone());
                    }
                    let file = File { source, unit: OnceLock::new() };
                    package.files.entry(stem.to_owned()).or_insert(file);
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl Package {
    /// Any file in the package's folders, such as `doc-files/plan.png`.
    pub fn resource(&self, path: &str, request: &Request) -> Option<SourceUri> {
        let is_file = |source: &SourceUri| {
            request.metadata(source).is_ok_and(|found| found.is_some_and(|found| !found.is_folder))
        };
        self.folders.iter().map(|folder| folder.child(path)).find(is_file)
    }
}

impl File {
    /// A file that cannot be read or parsed gives a warning, and still has its class.
    pub fn unit(&self, package: &str, request: &Request) -> &Unit {
        self.unit.get_or_init(|| {
            let (mut unit, fault) = parse(read_text(&self.source, request));
            let name = self.source.name().trim_end_matches(".java");
            if let Some(fault) = fault {
                request.warn(
                    Error::new(format!("this Java does not parse: {}", fault.message))
                        .at(&Place::new(&self.source, fault.line.try_into().ok()))
                        .with_help("its pages show what could be made out"),
                );
                if name != PACKAGE_INFO && unit.classes.iter().all(|class| class.local_name != name)
                {
                    let header = Header {
                        name: name.into(),
                        access: "public",
                        line: 1,
                        ..Header::default()
                    };
                    unit.classes.push(Declaration {
                        header,
                        kind: "class",
                        local_name: name.into(),
                        ..Declaration::default()
                    });
                }
            }
            if unit.package != package {
                let declared = std::mem::replace(&mut unit.package, package.to_owned());
                request.warn(
                    Error::new(format!("this file is in `{package}` but declares `{declared}`"))
                        .at(&Place::new(&self.source, None))
                        .with_help("move it to the folder of its package"),
                );
            }
            unit
        })
    }
}

/// A file's text, with `\n` at the end of each line.
pub fn read_text(source: &SourceUri, request: &Request) -> String {
    request.text(source, None).map_err(|error| request.warn(error)).unwrap_or_default()
}

/// A name within a package, which may be the unnamed one.
pub fn join(package: &str, name: &str) -> String {
    if package.is_empty() { name.to_owned() } else { format!("{package}.{name}") }
}
