//! `nekodtd`: a DTD's declarations as XML, in the vocabulary of NekoDTD.
//!
//! Parameter entities are already expanded, so all declarations are children of the root.

use sylvan_sitemap::{Generator, Request, Result, Step, Tree};
use sylvan_xml::Builder;
use sylvan_xml::dtd::{Attribute, Content, Declaration, Particle, Presence, Term};

pub struct Dtd;

impl Generator for Dtd {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let source = request.resolve(&step.src)?;
        // The class stands for any parser, and `config-class` says which.
        let parser = step.parameters.get("config-class").unwrap_or("");
        if !parser.contains("DTD") && !source.name().ends_with(".dtd") {
            return request.tree(&source);
        }
        // A document may do without its DTD, but here a missing one is the missing source.
        request.read(&source)?;
        let user = format!("<!DOCTYPE dtd SYSTEM \"{}\"><dtd/>", source.to_url());
        let declarations = request.parse(user.as_bytes(), &source)?.declarations();

        let mut out = Builder::new();
        // NekoDTD leaves `sysid` off the root, and stylesheets show it if it is there.
        out.start("dtd").attribute("file", source.name());
        let same_list = |one: &Declaration, next: &Declaration| matches!((one, next), (Declaration::Attribute(one), Declaration::Attribute(next)) if one.element == next.element);
        for group in declarations.chunk_by(same_list) {
            if let [Declaration::Attribute(first), ..] = group {
                out.start("attlist").attribute("ename", &first.element);
                group.iter().for_each(|declaration| write(declaration, &mut out));
                out.end();
            } else {
                group.iter().for_each(|declaration| write(declaration, &mut out));
            }
        }
        Ok(out.finish().into())
    }
}

fn write(declaration: &Declaration, out: &mut Builder) {
    match declaration {
        Declaration::Element { name, content } => {
            out.start("elementDecl")
                .attribute("ename", name)
                .attribute("model", &content.to_string())
                .end();
            out.start("contentModel").attribute("ename", name);
            match content {
                Content::Empty => _ = out.leaf("empty", ""),
                Content::Any => _ = out.leaf("any", ""),
                Content::Model(particle) => write_particle(particle, out),
            }
        }
        Declaration::Attribute(attribute) => write_attribute(attribute, out),
        Declaration::InternalEntity { name, value } => {
            out.start("internalEntityDecl").attribute("name", name).attribute("value", value);
        }
        Declaration::ExternalEntity { name, public_id, system_id } => {
            out.start("externalEntityDecl").attribute("name", name).attribute("sysid", system_id);
            if !public_id.is_empty() {
                out.attribute("pubid", public_id);
            }
        }
        Declaration::Comment(text) => _ = out.start("comment").text(text),
    }
    out.end();
}

fn write_particle(particle: &Particle, out: &mut Builder) {
    match &particle.term {
        Term::Text => _ = out.start("pcdata"),
        Term::Element(name) => _ = out.start("element").attribute("name", name),
        Term::Group { separator, members } => {
            out.start("group");
            for (index, member) in members.iter().enumerate() {
                if index > 0 {
                    out.start("separator").attribute("type", separator).end();
                }
                write_particle(member, out);
            }
        }
    }
    out.end();
    if !particle.occurrence.is_empty() {
        out.start("occurrence").attribute("type", particle.occurrence).end();
    }
}

/// Leaves the element open.
fn write_attribute(attribute: &Attribute, out: &mut Builder) {
    out.start("attributeDecl").attribute("ename", &attribute.element);
    out.attribute("aname", &attribute.name).attribute("atype", attribute.kind);
    match &attribute.presence {
        Presence::Implied => {}
        Presence::Required => _ = out.attribute("required", "true"),
        Presence::Default(value) => _ = out.attribute("default", value),
        Presence::Fixed(value) => _ = out.attribute("default", value).attribute("fixed", "true"),
    }
    for value in &attribute.values {
        out.start("enumeration").attribute("value", value).end();
    }
}
