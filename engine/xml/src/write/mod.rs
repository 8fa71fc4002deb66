//! From a tree to bytes, as XML, HTML or text.

mod charset;
pub(crate) mod html;
mod markup;

pub use charset::Charset;

use crate::Node;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Xml,
    Html,
    Text,
}

/// The options of `xsl:output`, which in a sitemap belong to the serializer.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub method: Method,
    pub charset: Charset,
    pub doctype_public: Option<String>,
    pub doctype_system: Option<String>,
    pub omit_declaration: bool,
    pub standalone: Option<String>,
    pub indent: bool,
    /// The elements whose text goes into CDATA sections.
    pub cdata_elements: Vec<String>,
}

impl Options {
    /// HTML with `<!DOCTYPE html>`.
    pub fn html5() -> Self {
        let doctype_system = Some("about:legacy-compat".to_owned());
        Self { method: Method::Html, doctype_system, ..Self::default() }
    }
}

pub fn to_bytes(node: Node<'_>, options: &Options) -> Vec<u8> {
    options.charset.encode(match options.method {
        Method::Text => node.text().into_owned(),
        Method::Xml | Method::Html => markup::write(node, options),
    })
}

/// XML with no declaration.
pub fn to_string(node: Node<'_>) -> String {
    markup::write(node, &Options { omit_declaration: true, ..Options::default() })
}
