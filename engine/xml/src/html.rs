//! HTML as browsers read it, made into a well-formed tree.

use crate::{Builder, Document, Name};
use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::{StrTendril, TendrilSink};
use html5ever::{Attribute, QualName};
use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

pub const XHTML_NAMESPACE: &str = "http://www.w3.org/1999/xhtml";

/// Elements nested deeper than this, as unclosed tags can make them, give up their tags.
const MAX_DEPTH: usize = 200;

/// Parses a page into `html`, `head` and `body`, with HTML's elements in `namespace`.
pub fn parse_html(text: &str, namespace: &str) -> Document {
    let mut options = html5ever::ParseOpts::default();
    options.tree_builder.scripting_enabled = false;
    let arena =
        html5ever::parse_document(Arena(RefCell::new(vec![Slot::default()])), options).one(text);
    let slots = arena.0.into_inner();
    let mut builder = Builder::new();
    let mut open = vec![(slots[0].children.iter(), false)];
    while let Some((children, has_tag)) = open.last_mut() {
        let Some(slot) = children.next().map(|index| &slots[*index]) else {
            if *has_tag {
                builder.end();
            }
            open.pop();
            continue;
        };
        match &slot.content {
            Content::Nothing => {}
            Content::Text(text) => _ = builder.text(text),
            Content::Comment(text) => _ = builder.comment(text),
            Content::Element(name, attributes) => {
                let has_tag = open.len() <= MAX_DEPTH && Name::is_valid(&name.local);
                if has_tag {
                    let own = if &*name.ns == XHTML_NAMESPACE { namespace } else { &name.ns };
                    builder.start(Name::new(own, "", &name.local));
                    attributes.iter().for_each(|attribute| add_attribute(&mut builder, attribute));
                }
                open.push((slot.children.iter(), has_tag));
            }
        }
    }
    builder.finish()
}

fn add_attribute(builder: &mut Builder, Attribute { name, value }: &Attribute) {
    let prefix = name.prefix.as_deref().unwrap_or("");
    if let Some(local) = name.local.strip_prefix("xml:").filter(|local| Name::is_valid(local)) {
        builder.attribute(Name::new(crate::XML_NAMESPACE, "xml", local), value);
    } else if Name::is_valid(&name.local) && &*name.local != "xmlns" && prefix != "xmlns" {
        builder.attribute(Name::new(&name.ns, prefix, &name.local), value);
    }
}

#[derive(Default)]
enum Content {
    #[default]
    Nothing,
    Element(Rc<QualName>, Vec<Attribute>),
    Text(StrTendril),
    Comment(StrTendril),
}

#[derive(Default)]
struct Slot {
    content: Content,
    parent: Option<usize>,
    children: Vec<usize>,
}

/// The parser moves nodes about as it goes, so it builds here first. Slot 0 is the document.
struct Arena(RefCell<Vec<Slot>>);

#[derive(Clone)]
struct Handle {
    index: usize,
    name: Option<Rc<QualName>>,
}

impl Arena {
    fn add(&self, content: Content) -> Handle {
        let name = if let Content::Element(name, _) = &content { Some(name.clone()) } else { None };
        let mut slots = self.0.borrow_mut();
        slots.push(Slot { content, ..Slot::default() });
        Handle { index: slots.len() - 1, name }
    }

    fn insert(&self, parent: usize, before: Option<usize>, child: NodeOrText<Handle>) {
        let child = match child {
            NodeOrText::AppendNode(node) => node,
            NodeOrText::AppendText(text) => self.add(Content::Text(text)),
        };
        self.remove_from_parent(&child);
        let mut slots = self.0.borrow_mut();
        slots[child.index].parent = Some(parent);
        let children = &mut slots[parent].children;
        let place = before.and_then(|before| children.iter().rposition(|index| *index == before));
        children.insert(place.unwrap_or(children.len()), child.index);
    }
}

impl TreeSink for Arena {
    type Handle = Handle;
    type Output = Self;
    type ElemName<'a> = &'a QualName;

    fn finish(self) -> Self {
        self
    }

    fn get_document(&self) -> Handle {
        Handle { index: 0, name: None }
    }

    fn elem_name<'a>(&'a self, target: &'a Handle) -> &'a QualName {
        target.name.as_ref().expect("the parser asks only for the names of elements")
    }

    fn create_element(
        &self,
        name: QualName,
        attributes: Vec<Attribute>,
        _: ElementFlags,
    ) -> Handle {
        self.add(Content::Element(Rc::new(name), attributes))
    }

    fn create_comment(&self, text: StrTendril) -> Handle {
        // HTML reads an XML declaration or a PHP tag as a comment.
        self.add(if text.starts_with('?') { Content::Nothing } else { Content::Comment(text) })
    }

    fn create_pi(&self, _: StrTendril, _: StrTendril) -> Handle {
        self.add(Content::Nothing)
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        self.insert(parent.index, None, child);
    }

    fn append_before_sibling(&self, sibling: &Handle, child: NodeOrText<Handle>) {
        let parent = self.0.borrow()[sibling.index].parent;
        self.insert(parent.unwrap_or(0), Some(sibling.index), child);
    }

    fn append_based_on_parent_node(
        &self,
        element: &Handle,
        previous: &Handle,
        child: NodeOrText<Handle>,
    ) {
        if self.0.borrow()[element.index].parent.is_some() {
            self.append_before_sibling(element, child);
        } else {
            self.append(previous, child);
        }
    }

    fn get_template_contents(&self, target: &Handle) -> Handle {
        target.clone()
    }

    fn same_node(&self, one: &Handle, other: &Handle) -> bool {
        one.index == other.index
    }

    fn add_attrs_if_missing(&self, target: &Handle, mut new: Vec<Attribute>) {
        if let Content::Element(_, attributes) = &mut self.0.borrow_mut()[target.index].content {
            new.retain(|one| attributes.iter().all(|other| other.name != one.name));
            attributes.extend(new);
        }
    }

    fn remove_from_parent(&self, target: &Handle) {
        let mut slots = self.0.borrow_mut();
        if let Some(parent) = slots[target.index].parent.take() {
            slots[parent].children.retain(|index| *index != target.index);
        }
    }

    fn reparent_children(&self, node: &Handle, new_parent: &Handle) {
        let mut slots = self.0.borrow_mut();
        let moved = std::mem::take(&mut slots[node.index].children);
        moved.iter().for_each(|child| slots[*child].parent = Some(new_parent.index));
        slots[new_parent.index].children.extend(moved);
    }

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {}

    fn set_quirks_mode(&self, _: QuirksMode) {}
}
