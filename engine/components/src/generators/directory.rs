//! `directory`: lists a folder.

use std::sync::Arc;
use sylvan_sitemap::{Error, Generator, Metadata, Regexp, Request, Result, SourceUri, Step, Tree};
use sylvan_xml::java::DateFormat;
use sylvan_xml::{Builder, Name};

/// Symbolic links can make a folder hold itself.
const MAX_DEPTH: usize = 32;

pub const fn name(local: &str) -> Name<'_> {
    Name::new("http://apache.org/cocoon/directory/2.0", "dir", local)
}

pub struct Directory;

impl Generator for Directory {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        list(step, request, &mut |_, _| Ok(()))
    }
}

/// Adds attributes or content to the element of a file.
pub type Describe<'a> = &'a mut dyn FnMut(&mut Builder, &SourceUri) -> Result<()>;

/// The listing, for this generator and those that say more about each file.
pub fn list(step: &Step, request: &Request, describe: Describe<'_>) -> Result<Tree> {
    let (folder, parameters) = (request.resolve(&step.src)?, &step.parameters);
    let regexp = |name| parameters.get(name).map(Regexp::new).transpose();
    let mut listing = Listing {
        builder: Builder::new(),
        request,
        describe,
        dates: DateFormat::new(parameters.get("dateFormat").unwrap_or(DateFormat::DEFAULT_PATTERN))
            .map_err(Error::new)?,
        sort: parameters.get("sort").unwrap_or("name"),
        reverse: parameters.flag("reverse", false),
        include: regexp("include")?,
        exclude: regexp("exclude")?,
    };
    for ancestor in regexp("root")?.map_or(Ok(Vec::new()), |root| ancestors(&folder, &root))? {
        listing.start(&ancestor, Metadata { is_folder: true, ..Metadata::default() });
    }
    listing.start(
        &folder,
        Metadata { is_folder: true, ..request.metadata(&folder)?.unwrap_or_default() },
    );
    listing
        .builder
        .attribute("sort", listing.sort)
        .attribute("reverse", &listing.reverse.to_string())
        .attribute("requested", "true");
    listing.content(&folder, parameters.number("depth")?.unwrap_or(1), 0)?;
    Ok(Arc::new(listing.builder.finish()))
}

/// The folders above `folder`, from the nearest whose name `root` matches.
fn ancestors(folder: &SourceUri, root: &Regexp) -> Result<Vec<SourceUri>> {
    let (mut above, mut at) = (Vec::new(), folder.clone());
    while !root.matches(at.name())? {
        if at.name().is_empty() {
            return Ok(Vec::new());
        }
        at = at.parent();
        above.insert(0, at.clone());
    }
    Ok(above)
}

struct Listing<'a, 'd> {
    builder: Builder,
    request: &'a Request,
    describe: Describe<'d>,
    dates: DateFormat,
    sort: &'a str,
    reverse: bool,
    include: Option<Regexp>,
    exclude: Option<Regexp>,
}

impl Listing<'_, '_> {
    /// With a fixed time for the build, no file is newer than that.
    fn modified(&self, metadata: Metadata) -> jiff::Timestamp {
        self.request.settings().now.map_or(metadata.modified, |now| now.min(metadata.modified))
    }

    fn start(&mut self, source: &SourceUri, metadata: Metadata) {
        let modified = self.modified(metadata);
        self.builder
            .start(name(if metadata.is_folder { "directory" } else { "file" }))
            .attribute("name", source.name())
            .attribute("lastModified", &modified.as_millisecond().to_string())
            .attribute("date", &self.dates.format(modified))
            .attribute("size", &metadata.size.to_string());
    }

    fn content(&mut self, folder: &SourceUri, depth: usize, level: usize) -> Result<()> {
        if level == depth {
            return Ok(());
        }
        if level == MAX_DEPTH {
            return Err(Error::new(format!("`{folder}` is over {MAX_DEPTH} folders deep"))
                .with_help("does a symbolic link lead back up?"));
        }
        let mut entries = self.request.list(folder)?;
        match self.sort {
            "size" => entries.sort_by_key(|entry| entry.metadata.size),
            "lastmodified" => entries.sort_by_key(|entry| self.modified(entry.metadata)),
            "directory" => entries.sort_by_key(|entry| !entry.metadata.is_folder),
            _ => {}
        }
        if self.reverse {
            entries.reverse();
        }
        for entry in entries {
            let test = |regexp: &Option<Regexp>, otherwise| {
                regexp.as_ref().map_or(Ok(otherwise), |regexp| regexp.matches(&entry.name))
            };
            if test(&self.include, true)? && !test(&self.exclude, false)? {
                let source = folder.child(&entry.name);
                self.start(&source, entry.metadata);
                if entry.metadata.is_folder {
                    self.content(&source, depth, level + 1)?
                } else {
                    (self.describe)(&mut self.builder, &source)?
                }
                self.builder.end();
            }
        }
        Ok(())
    }
}
