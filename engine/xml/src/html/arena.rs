//! The tree that the HTML parser builds in.

use crate::{LIMIT_FACTOR, raised};
use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::StrTendril;
use html5ever::{Attribute, LocalName, QualName};
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

const MAX_NODES: usize = 500_000;
const BYTES_PER_NODE: usize = 256;
/// For most tags the parser searches all open elements, which is slow once thousands are unclosed.
const MAX_SEARCHED: usize = 30_000_000;

#[derive(Default)]
pub(super) enum Content {
    #[default]
    Nothing,
    Element(Rc<QualName>, Vec<Attribute>),
    Text(StrTendril),
    Comment(StrTendril),
}

#[derive(Default)]
pub(super) struct Slot {
    pub content: Content,
    parent: Option<usize>,
    pub children: Vec<usize>,
    depth: usize,
}

/// The parser moves nodes about as it goes, so it builds here first. Slot 0 is the document.
pub(super) struct Arena {
    pub slots: RefCell<Vec<Slot>>,
    /// The name in the latest tag, if that was a start tag.
    pub started: RefCell<Option<LocalName>>,
    /// That of the latest node, and the sum of those for all tokens.
    depth: Cell<usize>,
    searched: Cell<usize>,
    /// The attributes, counted as nodes. An unclosed `<b>` is repeated in each paragraph, with its own.
    attributes: Cell<usize>,
}

#[derive(Clone)]
pub(super) struct Handle {
    index: usize,
    name: Option<Rc<QualName>>,
}

impl Arena {
    pub fn new() -> Self {
        Self {
            slots: RefCell::new(vec![Slot::default()]),
            started: RefCell::default(),
            depth: 0.into(),
            searched: 0.into(),
            attributes: 0.into(),
        }
    }

    /// Counts the work for one more token, and says which limit that passes.
    pub fn count_token(&self) -> Result<(), String> {
        self.searched.update(|count| count + self.depth.get());
        if self.slots.borrow().len() + self.attributes.get() > raised(MAX_NODES) {
            let limit = raised(MAX_NODES);
            Err(format!(
                "the page is over the limit of {limit} nodes: split it, or set {LIMIT_FACTOR}"
            ))
        } else if self.searched.get() > raised(MAX_SEARCHED) {
            let depth = self.depth.get();
            Err(format!(
                "elements nest {depth} deep, past the limit for a page this long: close them"
            ))
        } else {
            Ok(())
        }
    }

    fn add(&self, content: Content) -> Handle {
        let name = if let Content::Element(name, _) = &content { Some(name.clone()) } else { None };
        let mut slots = self.slots.borrow_mut();
        slots.push(Slot { content, ..Slot::default() });
        Handle { index: slots.len() - 1, name }
    }

    fn insert(&self, parent: usize, before: Option<usize>, child: NodeOrText<Handle>) {
        let child = match child {
            NodeOrText::AppendNode(node) => node,
            NodeOrText::AppendText(text) => self.add(Content::Text(text)),
        };
        self.remove_from_parent(&child);
        let mut slots = self.slots.borrow_mut();
        slots[child.index].parent = Some(parent);
        self.depth.set(slots[parent].depth + 1);
        slots[child.index].depth = self.depth.get();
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
        let nodes = attributes.iter().map(|it| 1 + it.value.len() / BYTES_PER_NODE).sum::<usize>();
        self.attributes.update(|count| count + nodes);
        // Stylesheets look for `table/tr`, so a wrapper that the page does not have gets no tags.
        if matches!(&*name.local, "tbody" | "colgroup")
            && self.started.borrow().as_ref() != Some(&name.local)
        {
            return Handle { name: Some(Rc::new(name)), ..self.add(Content::Nothing) };
        }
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
        let parent = self.slots.borrow()[sibling.index].parent;
        self.insert(parent.unwrap_or(0), Some(sibling.index), child);
    }

    fn append_based_on_parent_node(
        &self,
        element: &Handle,
        previous: &Handle,
        child: NodeOrText<Handle>,
    ) {
        if self.slots.borrow()[element.index].parent.is_some() {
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
        if let Content::Element(_, attributes) = &mut self.slots.borrow_mut()[target.index].content
        {
            new.retain(|one| attributes.iter().all(|other| other.name != one.name));
            attributes.extend(new);
        }
    }

    fn remove_from_parent(&self, target: &Handle) {
        let mut slots = self.slots.borrow_mut();
        if let Some(parent) = slots[target.index].parent.take() {
            slots[parent].children.retain(|index| *index != target.index);
        }
    }

    fn reparent_children(&self, node: &Handle, new_parent: &Handle) {
        let mut slots = self.slots.borrow_mut();
        let moved = std::mem::take(&mut slots[node.index].children);
        moved.iter().for_each(|child| slots[*child].parent = Some(new_parent.index));
        slots[new_parent.index].children.extend(moved);
    }

    fn parse_error(&self, _: Cow<'static, str>) {}

    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {}

    fn set_quirks_mode(&self, _: QuirksMode) {}
}
