//! `fo:external-graphic` and `fo:instream-foreign-object`.

use std::sync::Arc;

use super::element::Element;
use super::inherited::Inherited;
use super::text::Flow;
use super::{Reader, value};
use crate::model::{Graphic, Inline, Scale};
use crate::picture::{self, Loader, Picture};

impl<'f> Reader<'_, 'f> {
    /// Adds the picture to `flow`, or, if there is none to be had, the words that describe it.
    pub(super) fn graphic(&mut self, element: &Element, inherited: &Inherited, flow: &mut Flow) {
        let picture = match element.name {
            "external-graphic" => self.external(value::uri(element.get("src").unwrap_or_default())),
            _ => self.embedded(element),
        };
        let Some(picture) = picture else {
            let description = element.get("alt-text").map_or_else(|| element.text(), String::from);
            return self.text(&description, inherited, flow);
        };
        let length = |names: &[&str]| element.first(names).and_then(|text| inherited.length(text));
        let scale = |name| match element.get(name) {
            Some("scale-to-fit" | "scale-up-to-fit") => Scale::Fit,
            Some("scale-down-to-fit") => Scale::ShrinkToFit,
            _ => length(&[name]).map_or(Scale::Auto, Scale::To),
        };
        flow.inline(Inline::Graphic(Box::new(Graphic {
            picture,
            width: length(&[
                "width",
                "inline-progression-dimension",
                "inline-progression-dimension.optimum",
            ]),
            height: length(&[
                "height",
                "block-progression-dimension",
                "block-progression-dimension.optimum",
            ]),
            content_width: scale("content-width"),
            content_height: scale("content-height"),
            uniform: element.get("scaling") != Some("non-uniform"),
            style: inherited.style,
        })));
    }

    fn external(&mut self, uri: &str) -> Option<Arc<Picture>> {
        if !self.pictures.contains_key(uri) {
            let loaded = if uri.is_empty() {
                Err("it has no `src`".into())
            } else {
                self.loader().load(uri)
            };
            let picture = self.reported(uri, loaded);
            self.pictures.insert(uri.into(), picture);
        }
        self.pictures[uri].clone()
    }

    fn embedded(&mut self, element: &Element) -> Option<Arc<Picture>> {
        let content = element.elements().next()?;
        let name = format!("<{}>", content.name);
        let loaded = self.loader().svg(&name, content.node);
        self.reported(&name, loaded)
    }

    fn loader(&mut self) -> Loader<'_, 'f> {
        Loader {
            fetch: self.fetch,
            warnings: &mut self.warnings,
            characters: &mut self.document.characters,
        }
    }

    fn reported(&mut self, uri: &str, loaded: Result<Picture, String>) -> Option<Arc<Picture>> {
        loaded
            .map_err(|reason| self.warnings.push(picture::left_out(uri, &reason)))
            .ok()
            .map(Arc::new)
    }
}
