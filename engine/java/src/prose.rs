//! Writes a comment's text as well-formed HTML, with its inline tags and relative links resolved.

use crate::comment::{Comment, Marked, Piece, first_word};
use crate::names::{Names, Scope, Target, folder};
use sylvan_xml::{Builder, Kind, Node, parse_html};

/// Inline tags within one another, and comments that inherit from comments.
const MAX_DEPTH: usize = 12;

/// Which part of a comment a text is, for `{@inheritDoc}` to find the same part in another.
#[derive(Clone, Copy, PartialEq)]
pub enum Part<'t> {
    Description,
    /// The description's first sentence.
    Summary,
    Parameter(usize),
    /// A tag's name, and the word that it must start with, if any.
    Tag(&'t str, &'t str),
}

#[derive(Clone, Copy)]
pub struct Prose<'a, 't> {
    pub names: &'t Names<'a>,
    pub scope: Scope<'a>,
    pub part: Part<'t>,
    pub depth: usize,
}

/// Starts a `ref` element. Without a target, it has only what is known of the name.
pub fn start_ref(out: &mut Builder, target: Option<Target<'_>>, name: &str) {
    out.start("ref");
    let Some(target) = target else {
        out.attribute("name", name);
        return;
    };
    out.attribute("name", &target.name()).attribute("path", &target.path());
    if let Target::Member(_, member) = target {
        out.attribute("anchor", &member.anchor).attribute("access", member.header.access);
    }
}

/// The comment of the member of `scope`.
pub fn comment_of(scope: Scope<'_>) -> Option<Comment> {
    Some(Comment::parse(scope.unit.text.get(scope.member?.header.comment.clone()?)?))
}

impl Prose<'_, '_> {
    pub fn write(self, out: &mut Builder, text: &str) {
        if self.depth > MAX_DEPTH {
            out.text(text);
            return;
        }
        let mut marked = Marked::new(text);
        if self.part == Part::Summary {
            marked.summarize();
        }
        if !marked.html.contains(['<', '&']) {
            return self.text(out, &marked.html, &marked);
        }
        let Ok(page) = parse_html(&format!("<!DOCTYPE html><body>{}", marked.html), "") else {
            // What is past the parser's limits is shown as it is written.
            return self.text(out, &marked.html, &marked);
        };
        if let Some(body) = page.root().and_then(|html| html.child("body")) {
            self.content(out, body, &marked);
        }
    }

    fn content(self, out: &mut Builder, parent: Node<'_>, marked: &Marked<'_>) {
        for node in parent.children() {
            match node.kind() {
                Kind::Element => self.element(out, node, marked),
                Kind::Text => self.text(out, &node.text(), marked),
                _ => {}
            }
        }
    }

    fn element(self, out: &mut Builder, element: Node<'_>, marked: &Marked<'_>) {
        let link = match element.local() {
            "a" => "href",
            "img" => "src",
            _ => "",
        };
        let is_relative = |url: &str| {
            !url.starts_with('/') && !url.split(['/', '#']).next().unwrap_or("").contains(':')
        };
        let relative = element.attribute(link).filter(|url| is_relative(url.trim()));
        match &relative {
            Some(url) => self.start_relative(out, link, url.trim()),
            None => _ = out.start(element.name()),
        }
        for attribute in element.attributes() {
            let is_anchor = matches!(attribute.local(), "id" | "name");
            match attribute.local() {
                name if relative.is_some() && (name == link || name == "name") => {}
                // A summary is shown beside the description, where its anchors are.
                _ if is_anchor && self.part == Part::Summary => {}
                _ => {
                    let value = attribute.text();
                    let plain = marked.pieces(&value).map(|piece| match piece {
                        Piece::Text(text) | Piece::Tag(_, text) => text,
                    });
                    out.attribute(attribute.name(), &plain.collect::<String>());
                }
            }
        }
        self.content(out, element, marked);
        out.end();
    }

    /// Starts the element for a link that was written for the pages of the `javadoc` tool.
    fn start_relative(self, out: &mut Builder, attribute: &str, url: &str) {
        let (file, anchor) = url.split_once('#').unwrap_or((url, ""));
        let whole = match file.strip_prefix("{@docRoot}") {
            Some(from_root) => from_root.to_owned(),
            None => folder(&self.scope.unit.package) + file,
        };
        let mut segments = Vec::new();
        for segment in whole.split('/').filter(|segment| !matches!(*segment, "" | ".")) {
            match segments.last() {
                Some(last) if segment == ".." && *last != ".." => _ = segments.pop(),
                _ => segments.push(segment),
            }
        }
        // The tool puts a module's name first, and only that has a dot among the folders.
        let module = segments.iter().rev().skip(1).rposition(|s| s.contains('.') && *s != "..");
        let path = segments[module.map_or(0, |at| segments.len() - 1 - at)..].join("/");
        let target = match self.scope.class {
            Some(class) if file.is_empty() => Some(Target::Class(class)),
            None if file.is_empty() => self.names.absolute(&self.scope.unit.package),
            _ => path.strip_suffix(".html").and_then(|path| self.names.page(path)),
        };
        if attribute == "href" && target.is_some() {
            start_ref(out, target, "");
        } else {
            out.start(if attribute == "href" { "ref" } else { "img" }).attribute("url", url);
            if self.names.doc_file(&path).is_some() {
                out.attribute("file", &path);
            }
        }
        if !anchor.is_empty() {
            out.attribute("anchor", anchor);
        }
    }

    fn text(self, out: &mut Builder, text: &str, marked: &Marked<'_>) {
        for piece in marked.pieces(text) {
            match piece {
                Piece::Text(text) => _ = out.text(text),
                Piece::Tag(name, content) => self.inline(out, name, content),
            }
        }
    }

    fn inline(self, out: &mut Builder, name: &str, content: &str) {
        let inner = Self { depth: self.depth + 1, ..self };
        let whole = Self { part: Part::Tag("", ""), ..inner };
        match name {
            "code" | "systemProperty" => _ = out.leaf("code", content),
            "literal" => _ = out.text(content),
            "link" | "linkplain" => whole.link(out, content, name == "link"),
            "inheritDoc" => inner.inherit(out),
            "summary" => whole.write(out, content),
            "return" => whole.write(out, &format!("Returns {}.", content.trim())),
            "index" => match content.trim().strip_prefix('"') {
                Some(phrase) => _ = out.text(phrase.split('"').next().unwrap_or("")),
                None => _ = out.text(first_word(content).0),
            },
            "snippet" if let Some((_, code)) = content.split_once(":\n") => {
                out.leaf("pre", code.trim_end());
            }
            "value" => _ = out.leaf("code", self.value(content.trim()).unwrap_or(content)),
            _ => _ = out.start("inline-tag").attribute("name", name).text(content).end(),
        }
    }

    /// Writes a reference, which may have a label after it.
    pub fn link(self, out: &mut Builder, text: &str, as_code: bool) {
        let (reference, label) = first_word(text);
        start_ref(out, self.names.reference(reference, self.scope), reference);
        if as_code {
            out.start("code");
        }
        match label.trim_end() {
            "" => _ = out.text(&reference.trim_start_matches('#').replace('#', ".")),
            label => self.write(out, label),
        }
        if as_code {
            out.end();
        }
        out.end();
    }

    fn value(&self, reference: &str) -> Option<&str> {
        let (unit, field) = match self.names.reference(reference, self.scope) {
            Some(Target::Member(class, field)) => (class.unit, field),
            _ => (self.scope.unit, self.scope.member.filter(|_| reference.is_empty())?),
        };
        unit.text.get(field.value.clone()?)
    }

    /// Writes this part of the comment of the nearest overridden method that has it.
    fn inherit(self, out: &mut Builder) {
        for scope in self.names.overridden(self.scope) {
            let Some(comment) = comment_of(scope) else { continue };
            let tagged = |name: &str, word: &str| {
                let mut named = comment.tags.iter().filter(|(each, _)| each == name);
                named.find_map(|(_, text)| match first_word(text) {
                    _ if word.is_empty() => Some(text.as_str()),
                    (first, rest) => (first == word).then_some(rest),
                })
            };
            let text = match self.part {
                Part::Description | Part::Summary => Some(comment.description.as_str()),
                Part::Parameter(number) => scope
                    .member
                    .and_then(|method| tagged("param", &method.parameters.get(number)?.name)),
                Part::Tag(name, word) => tagged(name, word),
            };
            if let Some(text) = text.filter(|text| !text.is_empty()) {
                return Self { scope, ..self }.write(out, text);
            }
        }
    }
}
