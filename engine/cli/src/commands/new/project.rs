//! A new project: the example's first pages, with settings of its own.

use super::{already_there, create};
use camino::Utf8Path;
use jiff::Timestamp;
use jiff::tz::TimeZone;
use std::fs;
use sylvan_sitemap::{Error, Result};

/// Each file's path in the project, and its text.
macro_rules! files {
    (own: $($path:literal $template:literal),*; from the example: $($shared:literal),*) => {
        [
            $(($path, include_str!(concat!("../../../templates/project/", $template))),)*
            $(($shared, include_str!(concat!("../../../../../example/", $shared))),)*
        ]
    };
}

const FILES: &[(&str, &str)] = &files!(
    own:
    "forrest.properties" "forrest.properties",
    "src/documentation/skinconf.xml" "skinconf.xml",
    "src/documentation/content/xdocs/site.xml" "site.xml";
    from the example:
    ".gitignore",
    "src/documentation/content/xdocs/guide/markdown.md",
    "src/documentation/content/xdocs/guide/writing.xml",
    "src/documentation/content/xdocs/index.xml",
    "src/documentation/content/xdocs/tabs.xml",
    "src/documentation/data/trees.xml",
    "src/documentation/resources/images/icon.svg",
    "src/documentation/resources/images/pipeline.svg",
    "src/documentation/resources/stylesheets/trees-to-document.xsl",
    "src/documentation/sitemap.xmap"
);

/// The folder may hold other things, as a program's repository does. Gives what to tell the user.
pub fn write(dir: &Utf8Path) -> Result<String> {
    let is_taken = |path: &str| dir.join(path).symlink_metadata().is_ok();
    let signs = ["forrest.properties", "forrest.properties.xml", "src/documentation"];
    if let Some(path) = signs.into_iter().find(|path| is_taken(path)) {
        return Err(already_there(&dir.join(path)));
    }
    let folder = fs::create_dir_all(dir).and_then(|()| dir.canonicalize());
    let folder =
        folder.map_err(|error| Error::new(format!("cannot make the folder `{dir}`: {error}")))?;
    let name = as_xml(&folder.file_name().map_or("Site".into(), |name| name.to_string_lossy()));
    let year = Timestamp::now().to_zoned(TimeZone::UTC).year().to_string();
    let (kept, new): (Vec<_>, Vec<_>) = FILES.iter().partition(|(path, _)| is_taken(path));
    for (path, text) in new {
        create(&dir.join(path), &text.replace("@YEAR@", &year).replace("@NAME@", &name))?;
    }
    let kept: String =
        kept.iter().map(|(path, _)| format!(" Your {path} stays as it is.")).collect();
    let argument = as_argument(dir.as_str());
    Ok(format!(
        "Wrote a project to {dir}.{kept}
  Its pages:   {}
  To preview:  sylvan serve {argument}
  To publish:  sylvan build {argument}",
        dir.join("src/documentation/content/xdocs")
    ))
}

/// Text for an element or an attribute.
fn as_xml(text: &str) -> String {
    let text = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A path as a shell takes it.
fn as_argument(path: &str) -> String {
    if path.chars().all(|c| c.is_alphanumeric() || "/._-".contains(c)) {
        return path.to_owned();
    }
    format!("'{}'", path.replace('\'', r"'\''"))
}
