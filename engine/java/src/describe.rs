//! The XML for a class, a package or the list of packages. `docs/javadoc.md` has its vocabulary.

use crate::comment::{Comment, first_word};
use crate::index::{PACKAGE_INFO, read_text};
use crate::model::{Header, Member, Parameter, Unit, type_parameter_name};
use crate::names::{Class, Names, Scope, Target};
use crate::prose::{Part, Prose, comment_of, start_ref};
use crate::tokens::{Token, tokens};
use sylvan_xml::{Builder, Document};

/// A longer value is code rather than a constant, and is left to the source.
const MAX_VALUE: usize = 200;
const INHERIT: &str = "{@inheritDoc}";

/// How much of a class is described.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Whole,
    /// No documentation and no inner classes.
    Signatures,
    /// No members either.
    Header,
    /// Its text instead.
    Source,
}

pub struct Description<'a, 't> {
    names: &'t Names<'a>,
    out: Builder,
}

impl<'a, 't> Description<'a, 't> {
    pub fn new(names: &'t Names<'a>) -> Self {
        Self { names, out: Builder::new() }
    }

    pub fn of_packages(mut self) -> Document {
        self.out.start("packages");
        for name in self.names.index.packages.keys().filter(|name| !name.is_empty()) {
            self.start_package(name, false);
            self.out.end();
        }
        self.names.classes_of("").into_iter().for_each(|class| self.outline(class));
        self.out.finish()
    }

    pub fn of_package(mut self, name: &str) -> Document {
        self.start_package(name, true);
        self.names.classes_of(name).into_iter().for_each(|class| self.outline(class));
        self.out.finish()
    }

    /// The text of a class's file, or of an inner class its own lines.
    fn of_source(mut self, class: Class<'a>) -> Document {
        let text = &class.unit.text;
        let extent = class.outer().map_or(0..text.len(), |_| class.declaration.extent.clone());
        let before = text.get(..extent.start).unwrap_or("");
        self.out.start("source").attribute("line", &(before.lines().count() + 1).to_string());
        self.out.text(text.get(extent).unwrap_or("").trim_end());
        self.out.finish()
    }

    pub fn of_class(mut self, class: Class<'a>, detail: Detail) -> Document {
        if detail == Detail::Source {
            return self.of_source(class);
        }
        let (declaration, scope) = (class.declaration, class.scope());
        self.start_class(class);
        if let Some(outer) = class.outer() {
            self.related("outer", outer);
        }
        self.signature(&declaration.header, scope);
        for (clause, types) in [
            ("extends", &declaration.extends),
            ("implements", &declaration.implements),
            ("permits", &declaration.permits),
        ] {
            types.iter().for_each(|each| self.code(clause, each, scope));
        }
        self.names.ancestors(class).iter().for_each(|each| self.related("ancestor", *each));
        declaration.components.iter().for_each(|each| self.parameter("component", each, scope));
        if detail == Detail::Whole {
            self.documentation(&comment_in(class.unit, &declaration.header), scope, true);
        }
        for member in declaration.members.iter().filter(|_| detail != Detail::Header) {
            let scope = Scope { member: Some(member), ..scope };
            self.start_member(member, scope);
            if detail == Detail::Whole {
                self.member_documentation(scope);
            }
            self.out.end();
        }
        if detail == Detail::Whole {
            class.inner().for_each(|inner| self.outline(inner));
        }
        self.out.finish()
    }

    fn start_package(&mut self, name: &str, whole: bool) {
        let names = self.names;
        self.out.start("package").attribute("name", name);
        self.out.attribute("path", &Target::Package(name).path());
        if let Some(unit) = names.unit(name, PACKAGE_INFO) {
            let scope = Scope::of_file(unit);
            self.signature(&unit.header, scope);
            self.documentation(&comment_in(unit, &unit.header), scope, whole);
        } else if let Some(package) = names.index.packages.get(name)
            && let Some(file) = package.resource("package.html", names.request)
        {
            let page = read_text(&file, names.request);
            let lower = page.to_ascii_lowercase();
            let start = lower.find("<body").and_then(|at| Some(at + lower[at..].find('>')? + 1));
            let start = start.unwrap_or(0);
            let end = lower[start..].find("</body").map_or(page.len(), |end| start + end);
            let unit = Unit { package: name.to_owned(), ..Unit::default() };
            // The made-up file lives shorter than the index, and so needs names of its own.
            let names = Names::new(names.index, names.request);
            let mut inner = Description { names: &names, out: std::mem::take(&mut self.out) };
            inner.documentation(&Comment::parse(&page[start..end]), Scope::of_file(&unit), whole);
            self.out = inner.out;
        }
    }

    /// A class as a list shows it: with its summary and its inner classes.
    fn outline(&mut self, class: Class<'a>) {
        self.start_class(class);
        let comment = comment_in(class.unit, &class.declaration.header);
        self.documentation(&comment, class.scope(), false);
        class.inner().for_each(|inner| self.outline(inner));
        self.out.end();
    }

    fn start_class(&mut self, class: Class<'a>) {
        self.start("class", &class.declaration.header, &class.declaration.local_name);
        self.out
            .attribute("kind", class.declaration.kind)
            .attribute("package", &class.unit.package);
        self.out.attribute("qualified-name", &class.name()).attribute("path", &class.path());
    }

    fn start(&mut self, element: &str, header: &Header, name: &str) {
        self.out.start(element).attribute("name", name).attribute("access", header.access);
        self.out.attribute("modifiers", &header.modifiers.join(" "));
        self.out.attribute("line", &header.line.to_string());
    }

    fn related(&mut self, element: &str, class: Class<'a>) {
        self.out.start(element);
        start_ref(&mut self.out, Some(Target::Class(class)), "");
        self.out.text(&class.declaration.local_name).end().end();
    }

    fn signature(&mut self, header: &Header, scope: Scope<'a>) {
        header.annotations.iter().for_each(|each| self.code("annotation", each, scope));
        for declared in &header.type_parameters {
            self.out.start("type-parameter").attribute("name", type_parameter_name(declared));
            self.linked(declared, scope);
            self.out.end();
        }
    }

    fn start_member(&mut self, member: &Member, scope: Scope<'a>) {
        self.start(member.kind, &member.header, &member.header.name);
        self.out.attribute("anchor", &member.anchor);
        self.signature(&member.header, scope);
        if !member.type_name.is_empty() {
            self.code("type", &member.type_name, scope);
        }
        member.parameters.iter().for_each(|each| self.parameter("parameter", each, scope));
        member.throws.iter().for_each(|each| self.code("throws", each, scope));
        let value = member.value.clone().and_then(|value| scope.unit.text.get(value));
        if let Some(value) = value.filter(|value| value.len() <= MAX_VALUE) {
            self.out.leaf("value", value);
        }
    }

    fn member_documentation(&mut self, scope: Scope<'a>) {
        let overridden = self.names.overridden(scope);
        if let Some(Scope { class: Some(class), member: Some(member), .. }) = overridden.first() {
            self.out.start("overrides");
            start_ref(&mut self.out, Some(Target::Member(*class, member)), "");
            self.out.text(&format!("{}.{}", class.declaration.local_name, member.header.name));
            self.out.end().end();
        }
        // A method with no comment has the whole of the one that it overrides.
        let mut commented = [scope].into_iter().chain(overridden.iter().copied());
        if let Some((mut comment, scope)) = commented.find_map(|s| Some((comment_of(s)?, s))) {
            if comment.description.is_empty() && !overridden.is_empty() {
                comment.description = INHERIT.to_owned();
            }
            self.documentation(&comment, scope, true);
        }
    }

    fn parameter(&mut self, element: &str, parameter: &Parameter, scope: Scope<'a>) {
        self.out.start(element).attribute("name", &parameter.name);
        parameter.annotations.iter().for_each(|each| self.code("annotation", each, scope));
        self.code("type", &parameter.type_name, scope);
        self.out.end();
    }

    fn code(&mut self, element: &str, text: &str, scope: Scope<'a>) {
        self.out.start(element);
        self.linked(text, scope);
        self.out.end();
    }

    /// Java text, with a `ref` around each name whose class is known.
    fn linked(&mut self, text: &str, scope: Scope<'a>) {
        for (token, piece) in tokens(text) {
            let name = piece.trim_start_matches('@');
            let is_name = matches!(token, Token::Name | Token::Annotation);
            let class = is_name.then(|| self.names.class(name, scope)).flatten();
            match (class, scope.imported(name).filter(|_| is_name)) {
                (None, None) => _ = self.out.text(piece),
                (class, import) => {
                    start_ref(&mut self.out, class.map(Target::Class), import.unwrap_or(name));
                    self.out.text(piece).end();
                }
            }
        }
    }

    /// The summary, and if `whole` the description and the tags.
    fn documentation(&mut self, comment: &Comment, scope: Scope<'a>, whole: bool) {
        if !comment.description.is_empty() {
            self.out.start("summary");
            self.comment(&comment.description, scope, Part::Summary);
            self.out.end();
            if whole {
                self.comment(&comment.description, scope, Part::Description);
            }
        }
        for (name, text) in comment.tags.iter().filter(|(name, _)| whole || name == "deprecated") {
            self.tag(name, text, scope);
        }
    }

    fn tag(&mut self, name: &str, text: &str, scope: Scope<'a>) {
        let name = if name == "exception" { "throws" } else { name };
        let (word, rest) = first_word(text);
        self.out.start("tag").attribute("name", name);
        match name {
            "param" => {
                let mut parameters = scope.member.iter().flat_map(|member| &member.parameters);
                let number = parameters.position(|each| each.name == word);
                self.out.attribute("argument", word);
                self.comment(rest, scope, number.map_or(Part::Tag(name, word), Part::Parameter));
            }
            "throws" => {
                self.out.attribute("argument", word);
                self.code("type", word, scope);
                self.comment(rest, scope, Part::Tag(name, word));
            }
            "see" if !text.is_empty() && !text.starts_with(['"', '<', '{']) => {
                self.out.start("comment");
                let prose = Prose { names: self.names, scope, part: Part::Tag("", ""), depth: 0 };
                prose.link(&mut self.out, text, rest.is_empty());
                self.out.end();
            }
            "see" | "return" | "since" | "author" | "version" | "deprecated" => {
                self.comment(text, scope, Part::Tag(name, ""));
            }
            _ => {
                if let Some(class) = self.names.class(word, scope) {
                    start_ref(&mut self.out, Some(Target::Class(class)), "");
                    self.out.text(word).end();
                }
                self.comment(text, scope, Part::Tag(name, ""));
            }
        }
        self.out.end();
    }

    fn comment(&mut self, text: &str, scope: Scope<'a>, part: Part<'_>) {
        self.out.start("comment");
        Prose { names: self.names, scope, part, depth: 0 }.write(&mut self.out, text);
        self.out.end();
    }
}

fn comment_in(unit: &Unit, header: &Header) -> Comment {
    let source = header.comment.clone().and_then(|comment| unit.text.get(comment));
    source.map(Comment::parse).unwrap_or_default()
}
