//! What a PDF viewer shows beside the pages: bookmarks, title, authors and language.

use typst::foundations::Smart;
use typst::text::Locale;

use super::element::Element;
use super::inherited::Inherited;
use super::{Edge, Reader};
use crate::model::Bookmark;

impl Reader<'_, '_> {
    /// Reads `fo:bookmark`, and the `fox:outline` that FOP had before it.
    pub(super) fn bookmarks(&mut self, parent: &Element, depth: usize) {
        for element in parent.elements() {
            match element.name {
                "bookmark-tree" | "bookmarks" => self.bookmarks(&element, depth),
                "bookmark" | "outline" => {
                    let title = element
                        .elements()
                        .find(|child| matches!(child.name, "bookmark-title" | "label"));
                    let target = element
                        .get("internal-destination")
                        .map(|id| self.refer_to(id, Edge::Start));
                    let title = title.map(|title| title.text()).unwrap_or_default();
                    self.document.bookmarks.push(Bookmark { title, depth, target });
                    self.bookmarks(&element, depth + 1);
                }
                _ => {}
            }
        }
    }

    pub(super) fn metadata(&mut self, root: &Element, inherited: &Inherited) {
        if let Some(language) = self.style(inherited.style).language {
            self.document.info.locale = Smart::Custom(Locale::new(language, None));
        }
        for declarations in root.elements().filter(|element| element.is("declarations")) {
            self.dublin_core(&declarations);
        }
    }

    /// Looks through the XMP packet for the fields that a PDF has.
    fn dublin_core(&mut self, parent: &Element) {
        for element in parent.elements() {
            // A value is either text or a list, as in `rdf:Seq/rdf:li`.
            let mut values: Vec<_> = element
                .elements()
                .flat_map(|list| list.elements())
                .map(|item| item.text())
                .collect();
            if values.is_empty() {
                values.push(element.text());
            }
            let mut values = values.into_iter().filter(|value| !value.is_empty()).map(Into::into);
            let info = &mut self.document.info;
            match element.name {
                "title" => info.title = values.next().or(info.title.take()),
                "description" => info.description = values.next(),
                "creator" => info.author = values.collect(),
                "subject" => info.keywords = values.collect(),
                _ => self.dublin_core(&element),
            }
        }
    }
}
