//! The `sylvan` program: the command line, with the built-in home embedded.

use rust_embed::RustEmbed;
use std::borrow::Cow;
use std::process::ExitCode;

/// With `override`, libxml2 uses it too, and a third of a page's time is otherwise spent in `malloc`.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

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

fn main() -> ExitCode {
    // The folders stand where Forrest has them, since projects and plugins refer to those places.
    let home = files::<Sitemaps>("/main/webapp")
        .chain(files::<Stylesheets>("/main/webapp/resources/stylesheets"))
        .chain(files::<Schemas>("/main/webapp/resources/schema"))
        .chain(files::<Skins>("/main/webapp/skins"))
        .chain(files::<Plugins>("/plugins"));
    sylvan_cli::run(home.collect())
}
