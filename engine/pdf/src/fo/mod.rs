//! Reads XSL-FO into the model.
//!
//! Reading is lenient, since stylesheets were written against FOP's leniency: a property that is
//! unknown or has an unreadable value is ignored, and an unknown element keeps its text.

mod area;
mod element;
mod flow;
mod graphic;
mod inherited;
mod length;
mod masters;
mod outline;
mod sequence;
mod table;
mod text;
mod value;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use self::element::Element;
use self::inherited::Inherited;
use crate::model::{Anchor, Document, StyleId, TextStyle};
use crate::picture::Picture;
use crate::{Diagnostic, Fetch};

type Result<T> = std::result::Result<T, Diagnostic>;

/// The document so far, and the tables that reading it needs.
struct Reader<'a, 'f> {
    document: Document,
    warnings: Vec<Diagnostic>,
    fetch: &'a mut Fetch<'f>,
    style_ids: HashMap<TextStyle, StyleId>,
    /// By URI; `None` for one that failed, so that it is reported once.
    pictures: HashMap<String, Option<Arc<Picture>>>,
    anchors: HashMap<(String, Edge), Anchor>,
    anchors_set: HashSet<Anchor>,
    anchors_wanted: HashSet<Anchor>,
    /// The ids whose page numbers are cited.
    cited: Vec<String>,
    in_static_content: bool,
}

/// Which end of an element an anchor marks.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Edge {
    Start,
    End,
}

pub fn read(root: sylvan_xml::Node, fetch: &mut Fetch) -> Result<(Document, Vec<Diagnostic>)> {
    let root = Element::root(root)?;
    let mut reader = Reader {
        document: Document::default(),
        warnings: Vec::new(),
        fetch,
        style_ids: HashMap::new(),
        pictures: HashMap::new(),
        anchors: HashMap::new(),
        anchors_set: HashSet::new(),
        anchors_wanted: HashSet::new(),
        cited: Vec::new(),
        in_static_content: false,
    };
    let initial = Inherited::initial(&mut reader);
    let inherited = reader.inherit(&root, &initial);
    let masters = masters::read(&root)?;
    reader.sequences(&root, &inherited, &masters)?;
    if reader.document.sequences.is_empty() {
        return Err(Diagnostic::new(
            "the XSL-FO has no `fo:page-sequence`, so there is no page to make",
            "check that the stylesheet matches the document that it is given",
        ));
    }
    reader.bookmarks(&root, 0);
    reader.metadata(&root, &inherited);
    Ok(reader.finish())
}

impl Reader<'_, '_> {
    fn style(&self, id: StyleId) -> &TextStyle {
        &self.document.styles[id.0]
    }

    fn intern(&mut self, style: TextStyle) -> StyleId {
        *self.style_ids.entry(style).or_insert_with_key(|style| {
            self.document.styles.push(style.clone());
            StyleId(self.document.styles.len() - 1)
        })
    }

    fn anchor(&mut self, id: &str, edge: Edge) -> Anchor {
        let next = Anchor(self.anchors.len());
        *self.anchors.entry((id.into(), edge)).or_insert(next)
    }

    /// The anchor that a link, citation or bookmark names.
    fn refer_to(&mut self, id: &str, edge: Edge) -> Anchor {
        let anchor = self.anchor(id, edge);
        self.anchors_wanted.insert(anchor);
        anchor
    }

    /// The anchor for an element's `id`. Of elements that share an id, the first has it.
    fn set_anchor(&mut self, element: &Element, edge: Edge) -> Option<Anchor> {
        let anchor = self.anchor(element.get("id")?, edge);
        self.anchors_set.insert(anchor).then_some(anchor)
    }

    fn finish(mut self) -> (Document, Vec<Diagnostic>) {
        let mut cited = std::mem::take(&mut self.cited);
        cited.sort();
        cited.dedup();
        for id in cited {
            let anchor = self.anchor(&id, Edge::Start);
            if !self.anchors_set.contains(&anchor) {
                self.warnings.push(Diagnostic::new(
                    format!("the page of `{id}` is cited, but nothing has that id"),
                    "correct the `ref-id`; until then the PDF shows `?` there",
                ));
            }
        }
        self.document.targets = &self.anchors_set & &self.anchors_wanted;
        (self.document, self.warnings)
    }
}
