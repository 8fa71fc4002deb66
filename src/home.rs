//! The built-in home, embedded.

use rust_embed::RustEmbed;
use std::borrow::Cow;
use sylvan_sitemap::Embedded;

macro_rules! folders {
    ($($name:ident $folder:literal),*) => {
        $(#[derive(RustEmbed)]
        #[folder = $folder]
        struct $name;)*
    };
}

folders!(Sitemaps "sitemaps", Stylesheets "stylesheets", Skins "skins", Schemas "schemas", Plugins "plugins");

fn files<Folder: RustEmbed>(place: &str) -> impl Iterator<Item = (String, Cow<'static, [u8]>)> {
    Folder::iter()
        .filter_map(move |name| Some((format!("{place}/{name}"), Folder::get(&name)?.data)))
}

/// The folders stand where Forrest has them, since projects and plugins refer to those places.
pub fn built_in() -> Embedded {
    files::<Sitemaps>("/main/webapp")
        .chain(files::<Stylesheets>("/main/webapp/resources/stylesheets"))
        .chain(files::<Schemas>("/main/webapp/resources/schema"))
        .chain(files::<Skins>("/main/webapp/skins"))
        .chain(files::<Plugins>("/plugins"))
        .collect()
}
