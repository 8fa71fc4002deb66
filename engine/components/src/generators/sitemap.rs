//! `sitemap`: a sitemap's statements with their comments and lines, and inside each mount the
//! sitemap that it mounts.

use std::sync::Arc;
use sylvan_sitemap::{
    Error, Generator, Request, Result, SourceUri, Step, Template, Tree, Variables,
};
use sylvan_xml::{Builder, Kind, Node};

/// Sitemaps that each mount the next one twice would double the listing at every step.
const MAX_MOUNTS: usize = 1000;

pub struct Sitemap;

impl Generator for Sitemap {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let mut outline = Outline { request, builder: Builder::new(), open: Vec::new(), mounts: 0 };
        let source = request.resolve(&step.src)?;
        outline.sitemap(&source, &request.tree(&source)?)?;
        Ok(Arc::new(outline.builder.finish()))
    }
}

struct Outline<'a> {
    request: &'a Request,
    builder: Builder,
    /// The sitemaps that are being listed, innermost last.
    open: Vec<SourceUri>,
    mounts: usize,
}

impl Outline<'_> {
    fn sitemap(&mut self, source: &SourceUri, tree: &Tree) -> Result<()> {
        self.builder.start("sitemap").attribute("file", &source.to_string());
        self.open.push(source.clone());
        for (root, comment) in commented(tree.node()) {
            self.builder.attribute("comment", &comment);
            self.statements(root, source)?;
        }
        self.open.pop();
        self.builder.end();
        Ok(())
    }

    fn statements(&mut self, parent: Node<'_>, source: &SourceUri) -> Result<()> {
        for (element, comment) in commented(parent).filter(|(each, _)| each.local() != "components")
        {
            self.builder.start(element.local());
            for attribute in element.attributes() {
                self.builder.attribute(attribute.local(), &attribute.text());
            }
            if let Some(line) = element.line() {
                self.builder.attribute("line", &line.to_string());
            }
            if !comment.is_empty() {
                self.builder.attribute("comment", &comment);
            }
            if element.local() == "mount" {
                self.mount(&element.attribute("src").unwrap_or_default(), source)?;
            }
            self.statements(element, source)?;
            self.builder.end();
        }
        Ok(())
    }

    /// Lists the mounted sitemap, or says in `unlisted` why not.
    fn mount(&mut self, src: &str, from: &SourceUri) -> Result<()> {
        self.mounts += 1;
        if self.mounts > MAX_MOUNTS {
            return Err(Error::new(format!("the sitemaps have over {MAX_MOUNTS} mounts to list")));
        }
        // With no match around it, a variable such as `{1}` fails.
        let src =
            Template::parse(src).and_then(|src| src.expand(&Variables::default(), self.request));
        let Ok(src) = src else {
            self.builder.attribute("unlisted", "variable");
            return Ok(());
        };
        let file = if src.ends_with('/') { "sitemap.xmap" } else { "" };
        let reason = match self.request.resolve_from(from, &format!("{src}{file}")) {
            Ok(source) if self.open.contains(&source) => "recursive",
            Ok(source) if self.request.exists(&source)? => match self.request.tree(&source) {
                Ok(tree) => return self.sitemap(&source, &tree),
                Err(error) => {
                    self.request.warn(error);
                    "unreadable"
                }
            },
            _ => "missing",
        };
        self.builder.attribute("unlisted", reason);
        Ok(())
    }
}

/// Each child element, with the words of the comment before it.
fn commented(parent: Node<'_>) -> impl Iterator<Item = (Node<'_>, String)> {
    let mut comment = String::new();
    parent.children().filter_map(move |node| {
        if node.kind() == Kind::Comment {
            comment = node.text().split_whitespace().collect::<Vec<_>>().join(" ");
        }
        node.is_element().then(|| (node, std::mem::take(&mut comment)))
    })
}
