//! A new plugin, with a case that tests it.

use super::{already_there, create};
use camino::Utf8Path;
use sylvan_sitemap::{Error, Result};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Kind {
    /// Reads a source format
    Input,
    /// Writes pages in another format
    Output,
    /// Adds or replaces any URI
    Internal,
}

/// A kind's name, and its files: where each goes, and what it holds.
macro_rules! template {
    ($kind:literal $(, $path:literal $extra:literal)*) => {
        ($kind, vec![
            template!("plugin.xml" => "plugin/plugin.xml"),
            template!("locationmap.xml" => "plugin/locationmap.xml"),
            template!("default.plugin.properties.xml" => "plugin/default.plugin.properties.xml"),
            template!(concat!($kind, ".xmap") => concat!($kind, "/", $kind, ".xmap")),
            template!(concat!("resources/stylesheets/", $kind, ".xsl") => concat!($kind, "/", $kind, ".xsl")),
            template!("conformance/sample/expect.json" => concat!($kind, "/expect.json")),
            template!("conformance/sample/forrest.properties" => "plugin/case.properties"),
            template!("conformance/sample/documents/index.xml" => "plugin/page.xml"),
            template!("conformance/sample/documents/site.xml" => "plugin/site.xml"),
            $(template!($path => $extra),)*
        ])
    };
    ($path:expr => $file:expr) => {
        ($path, include_str!(concat!("../../../templates/", $file)))
    };
}

/// Gives what to tell the user.
pub fn write(plugin: Kind, dir: &Utf8Path) -> Result<String> {
    let is_plain = |name: &&str| {
        name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c))
    };
    let name = dir.file_name().filter(is_plain).ok_or_else(|| {
        Error::new(format!("`{dir}` does not end in a plugin's name"))
            .with_help("use letters, digits, dots and hyphens, as in plugins/org.example.notes")
    })?;
    if dir.exists() && !dir.read_dir().is_ok_and(|mut entries| entries.next().is_none()) {
        return Err(already_there(dir));
    }
    let (kind, files) = match plugin {
        Kind::Input => {
            template!("input", "conformance/sample/documents/sample.note" "input/sample.note")
        }
        Kind::Output => template!("output"),
        Kind::Internal => template!("internal"),
    };
    for (path, text) in files {
        create(&dir.join(path), &text.replace("@NAME@", name).replace("@KIND@", kind))?;
    }
    Ok(format!(
        "Wrote the {kind} plugin `{name}` to {dir}.
  To test it:  sylvan conformance {dir}
  To use it:   keep it in a project's plugins/ folder, and add its name to project.required.plugins"
    ))
}
