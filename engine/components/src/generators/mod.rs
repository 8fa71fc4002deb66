//! Generators, by class name.

mod ascii_art;
mod directory;
mod dtd;
mod exception;
mod file;
mod html;
mod image_directory;
mod jx;
mod markdown;
mod module;
mod notifier;
mod request;
mod site_index;
mod sitemap;
mod text;
mod wiki;
mod xpath_directory;

pub use jx::Jx;

use std::sync::Arc;
use sylvan_sitemap::{Generator, Registry};

pub fn register(registry: &mut Registry) {
    let mut add = |class, make: fn(&_) -> _| registry.add::<dyn Generator>(class, make);
    add("org.apache.cocoon.generation.FileGenerator", |_| Ok(Arc::new(file::File)));
    add("org.apache.forrest.xni.XNIConfigurableFileGenerator", |_| Ok(Arc::new(dtd::Dtd)));
    add("org.apache.cocoon.generation.HTMLGenerator", |config| {
        Ok(Arc::new(html::Html::new(config)))
    });
    add("org.apache.cocoon.generation.NekoHTMLGenerator", |_| {
        Ok(Arc::new(html::Html { namespace: "" }))
    });
    add("org.apache.cocoon.generation.TextGenerator", |config| {
        Ok(Arc::new(text::Text::new(config)))
    });
    add("org.apache.cocoon.generation.DirectoryGenerator", |_| Ok(Arc::new(directory::Directory)));
    add("org.apache.cocoon.generation.XPathDirectoryGenerator", |_| {
        Ok(Arc::new(xpath_directory::XPathDirectory))
    });
    add("org.apache.cocoon.generation.RequestGenerator", |_| {
        Ok(Arc::new(request::RequestGenerator))
    });
    add("org.apache.cocoon.generation.asciiart.AsciiArtSVGGenerator", |_| {
        Ok(Arc::new(ascii_art::AsciiArt))
    });
    add("org.apache.cocoon.template.JXTemplateGenerator", |_| Ok(Arc::new(Jx)));
    add("org.apache.cocoon.generation.JXTemplateGenerator", |_| Ok(Arc::new(Jx)));
    add("org.apache.cocoon.generation.ExceptionGenerator", |_| Ok(Arc::new(exception::Exception)));
    add("org.apache.cocoon.sitemap.NotifyingGenerator", |_| Ok(Arc::new(notifier::Notifier)));
    add("org.apache.forrest.generation.ModuleGenerator", |_| Ok(Arc::new(module::Module)));
    add("org.apache.cocoon.generation.ImageDirectoryGenerator", |_| {
        Ok(Arc::new(image_directory::ImageDirectory))
    });
    add("sylvan.generator.Markdown", |_| Ok(Arc::new(markdown::Markdown)));
    add("sylvan.generator.SiteIndex", |_| Ok(Arc::new(site_index::SiteIndex)));
    add("sylvan.generator.Sitemap", |_| Ok(Arc::new(sitemap::Sitemap)));
    add("sylvan.generator.Wiki", |_| Ok(Arc::new(wiki::Wiki)));
}
