//! `xml`, `html` and `text`. Their settings are those of `xsl:output`.

use sylvan_sitemap::{Config, Error, Output, Request, Result, Serializer, Step};
use sylvan_xml::write::{self, Charset, Method, Options};
use sylvan_xml::{Builder, Document, Node};

pub struct Markup(Options);

impl Markup {
    pub fn new(config: &Config, method: Method) -> Result<Self> {
        let charset = |name| {
            Charset::named(name).ok_or_else(|| {
                config.error(format!("`{name}` is not a known encoding")).with_help("use UTF-8")
            })
        };
        Ok(Self(Options {
            method,
            charset: config.value("encoding").map(charset).transpose()?.unwrap_or_default(),
            doctype_public: config.owned("doctype-public"),
            doctype_system: config.owned("doctype-system"),
            omit_declaration: config.flag("omit-xml-declaration", false),
            standalone: config.owned("standalone"),
            indent: config.flag("indent", false),
            cdata_elements: config
                .value("cdata-section-elements")
                .unwrap_or("")
                .split_whitespace()
                .map(str::to_owned)
                .collect(),
        }))
    }
}

impl Serializer for Markup {
    fn serialize(&self, input: &Document, step: &Step, request: &Request) -> Result<Output> {
        let media_type = match self.0.method {
            Method::Xml => "text/xml",
            Method::Html => "text/html",
            Method::Text => "text/plain",
        };
        let output = |top: Node<'_>| Output {
            charset: Some(self.0.charset.name().to_owned()),
            ..Output::new(write::to_bytes(top, &self.0), media_type)
        };
        let as_cocoon = self.0.method == Method::Xml
            && !request.settings().lenient_entities
            && input.has_doctype();
        if as_cocoon && input.node().descendants().any(Node::is_from_entity) {
            let warning = Error::new(
                "as in Cocoon, this serializer leaves out the tags that come from an entity",
            );
            request.warn(
                warning
                    .at(&step.place)
                    .with_help("to keep them, pass the document through a stylesheet first"),
            );
            let mut builder = Builder::new();
            input.node().children().for_each(|node| without_entity_tags(&mut builder, node));
            return Ok(output(builder.finish().node()));
        }
        Ok(output(input.node()))
    }
}

fn without_entity_tags(builder: &mut Builder, node: Node<'_>) {
    if !node.is_element() {
        builder.copy(node);
    } else if node.is_from_entity() {
        builder.text(&node.text());
    } else {
        builder.start_copy(node);
        node.children().for_each(|child| without_entity_tags(builder, child));
        builder.end();
    }
}
