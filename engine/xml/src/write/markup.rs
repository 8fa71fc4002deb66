//! The XML and HTML output methods.

use super::{Method, Options, html};
use crate::strings::same;
use crate::{Kind, Node, XHTML_NAMESPACE};
use percent_encoding::{CONTROLS, utf8_percent_encode};
use std::fmt::Write;

pub(super) fn write(node: Node<'_>, options: &Options) -> String {
    let mut writer = Writer { out: String::with_capacity(4096), options, bound: Vec::new() };
    writer.prolog(node);
    writer.node(node, 0);
    writer.out
}

struct Writer<'a> {
    out: String,
    options: &'a Options,
    /// The prefixes that the output has declared so far, innermost last.
    bound: Vec<(&'a str, &'a str)>,
}

impl<'a> Writer<'a> {
    fn is_html(&self) -> bool {
        self.options.method == Method::Html
    }

    fn is_html_element(&self, node: Node<'_>) -> bool {
        self.is_html() && matches!(node.namespace(), "" | XHTML_NAMESPACE)
    }

    fn prolog(&mut self, top: Node<'_>) {
        let Options { charset, doctype_public, doctype_system, .. } = self.options;
        if !self.is_html() && !self.options.omit_declaration {
            _ = write!(self.out, r#"<?xml version="1.0" encoding="{}""#, charset.name());
            if let Some(standalone) = &self.options.standalone {
                _ = write!(self.out, r#" standalone="{standalone}""#);
            }
            self.out += "?>";
        }
        let root = match top.descendants().find(|node| node.is_element()) {
            _ if self.is_html() => "html".to_owned(),
            Some(root) => root.name().to_string(),
            None => return,
        };
        let ids = match (doctype_public, doctype_system.as_deref()) {
            (None, Some("about:legacy-compat")) if self.is_html() => String::new(),
            (Some(public), Some(system)) => format!(r#" PUBLIC "{public}" "{system}""#),
            (Some(public), None) if self.is_html() => format!(r#" PUBLIC "{public}""#),
            (None, Some(system)) => format!(r#" SYSTEM "{system}""#),
            _ => return,
        };
        let gap = if self.out.is_empty() { "" } else { "\n" };
        _ = writeln!(self.out, "{gap}<!DOCTYPE {root}{ids}>");
    }

    fn node(&mut self, node: Node<'a>, depth: usize) {
        match node.kind() {
            Kind::Document => node.children().for_each(|child| self.node(child, depth)),
            Kind::Element => stacker::maybe_grow(64 << 10, 1 << 20, || self.element(node, depth)),
            Kind::Text | Kind::Attribute => self.text(node),
            Kind::Comment => {
                let text = node.text();
                let text = if self.is_html() {
                    text.replace("-->", "-- >")
                } else {
                    text.replace("--", "- -").replace("--", "- -")
                };
                _ = write!(self.out, "<!--{text}{}-->", if text.ends_with('-') { " " } else { "" });
            }
            Kind::Instruction => {
                let (text, end) = (node.text(), if self.is_html() { ">" } else { "?>" });
                _ = write!(
                    self.out,
                    "<?{}{}{text}{end}",
                    node.local(),
                    if text.is_empty() { "" } else { " " }
                );
            }
        }
    }

    fn element(&mut self, element: Node<'a>, depth: usize) {
        let (as_html, outer_bindings) = (self.is_html_element(element), self.bound.len());
        self.out.push('<');
        self.name(element);
        self.declare(element.prefix(), element.namespace(), outer_bindings);
        for attribute in element.attributes().filter(|attribute| !attribute.prefix().is_empty()) {
            self.declare(attribute.prefix(), attribute.namespace(), outer_bindings);
        }
        for (prefix, namespace) in
            element.declarations().filter(|(prefix, _)| *prefix != element.prefix())
        {
            self.declare(prefix, namespace, outer_bindings);
        }
        element.attributes().for_each(|attribute| self.attribute(attribute, as_html));
        if !as_html && element.first_child().is_none() {
            self.out += "/>";
        } else {
            self.out.push('>');
            self.content(element, as_html, depth);
            if !(as_html && html::is_void(element.local())) {
                self.out += "</";
                self.name(element);
                self.out.push('>');
            }
        }
        self.bound.truncate(outer_bindings);
    }

    fn content(&mut self, element: Node<'a>, as_html: bool, depth: usize) {
        let is_head = as_html && element.local().eq_ignore_ascii_case("head");
        if is_head
            && !element.elements().any(|child| {
                child.attribute("charset").is_some_and(|name| {
                    child.local() == "meta"
                        && name.eq_ignore_ascii_case(self.options.charset.name())
                })
            })
        {
            let charset = self.options.charset.name();
            _ = write!(
                self.out,
                r#"<meta http-equiv="Content-Type" content="text/html; charset={charset}">"#
            );
        }
        // White space goes only where there is no text for it to change.
        let indents = self.options.indent
            && !self.is_html()
            && element.children().all(|child| child.kind() != Kind::Text);
        for child in element.children() {
            if indents {
                _ = write!(self.out, "\n{:1$}", "", 2 * depth.min(40) + 2);
            }
            self.node(child, depth + 1);
        }
        if indents {
            _ = write!(self.out, "\n{:1$}", "", 2 * depth.min(40));
        }
    }

    fn name(&mut self, node: Node<'_>) {
        if !node.prefix().is_empty() {
            self.out.extend([node.prefix(), ":"]);
        }
        self.out += node.local();
    }

    /// Declares a prefix unless it already means that, or this element has declared it.
    fn declare(&mut self, prefix: &'a str, namespace: &'a str, outer_bindings: usize) {
        let found = self.bound.iter().rposition(|(bound, _)| same(bound, prefix));
        let meaning = found.map_or("", |index| self.bound[index].1);
        if prefix != "xml"
            && !same(meaning, namespace)
            && found.is_none_or(|index| index < outer_bindings)
        {
            self.bound.push((prefix, namespace));
            self.out.extend([" xmlns", if prefix.is_empty() { "" } else { ":" }, prefix, "=\""]);
            self.escape(namespace, true);
            self.out.push('"');
        }
    }

    fn attribute(&mut self, attribute: Node<'_>, as_html: bool) {
        let mut value = attribute.text();
        self.out.push(' ');
        self.name(attribute);
        if as_html && html::is_flag(attribute.local(), &value) {
            return;
        }
        if as_html && !value.is_ascii() && html::is_uri(attribute.local()) {
            value = utf8_percent_encode(&value, CONTROLS).to_string().into();
        }
        self.out += "=\"";
        self.escape(&value, true);
        self.out.push('"');
    }

    fn text(&mut self, node: Node<'_>) {
        let (text, parent) = (node.text(), node.parent());
        let in_script = parent
            .is_some_and(|parent| self.is_html_element(parent) && html::is_raw(parent.local()));
        let in_cdata = |parent: Node<'_>| {
            self.options.cdata_elements.iter().any(|name| name == parent.local())
        };
        if in_script || node.is_unescaped() {
            self.out += &text;
        } else if !self.is_html()
            && parent.is_some_and(in_cdata)
            && text.chars().all(|c| c != '\r' && self.options.charset.has(c))
        {
            self.out.extend(["<![CDATA[", &text.replace("]]>", "]]]]><![CDATA[>"), "]]>"]);
        } else {
            self.escape(&text, false);
        }
    }

    fn escape(&mut self, text: &str, in_attribute: bool) {
        let (mut written, is_html) = (0, self.is_html());
        // Most text has none of these, and this test is many times as quick as the loop below.
        let may_need_it = |byte| matches!(byte, b'&' | b'<' | b'>' | b'"' | ..b' ' | 0xa0);
        if !text.bytes().fold(false, |found, byte| found | may_need_it(byte)) {
            return self.out.push_str(text);
        }
        for (at, c) in text.char_indices() {
            let reference = match c {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' if in_attribute => "&quot;",
                '\n' if in_attribute && !is_html => "&#10;",
                '\t' if in_attribute && !is_html => "&#9;",
                '\r' if !is_html => "&#13;",
                '\u{a0}' if is_html => "&nbsp;",
                _ => continue,
            };
            self.out.extend([&text[written..at], reference]);
            written = at + c.len_utf8();
        }
        self.out += &text[written..];
    }
}
