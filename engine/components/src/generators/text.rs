//! `text`: puts a text file into one `text` element, in Chaperon's namespace.

use std::sync::Arc;
use sylvan_sitemap::{Config, Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Name};

pub struct Text {
    localizable: bool,
}

impl Text {
    pub fn new(config: &Config) -> Self {
        Self { localizable: config.flag("localizable", false) }
    }
}

impl Generator for Text {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let source = request.resolve(&step.src)?;
        let text = request.text(&source, step.parameters.get("encoding"))?;
        let text = text.replace(|c: char| c < ' ' && c != '\n' && c != '\t', " ");
        let mut builder = Builder::new();
        builder.start(Name::new("http://chaperon.sourceforge.net/schema/text/1.0", "", "text"));
        if self.localizable {
            builder
                .attribute("source", &source.to_url())
                .attribute("line", "1")
                .attribute("column", "1");
        }
        builder.text(text.strip_suffix('\n').unwrap_or(&text));
        let mut document = builder.finish();
        document.set_url(&source.to_url());
        Ok(Arc::new(document))
    }
}
