//! What flows down a page: blocks, lists, inlines, links, leaders, footnotes and page numbers.

use typst::layout::{Abs, Sides};
use typst::model::Url;

use super::element::{Child, Element};
use super::inherited::Inherited;
use super::text::Flow;
use super::{Edge, Reader, Result, area, length, value};
use crate::model::{
    Align, Area, Block, Border, Container, Inline, Leader, LineStyle, Link, ListItem, Marker,
    Position, Retrieve, Width,
};

impl Reader<'_, '_> {
    /// The content of `element` as blocks.
    pub(super) fn blocks(
        &mut self,
        element: &Element,
        inherited: &Inherited,
    ) -> Result<Vec<Block>> {
        let mut flow = Flow::new(inherited);
        self.content(element, inherited, &mut flow)?;
        Ok(flow.finish())
    }

    fn content(&mut self, element: &Element, inherited: &Inherited, flow: &mut Flow) -> Result<()> {
        self.mark(element, Edge::Start, flow);
        for child in element.children() {
            self.child(child, inherited, flow)?;
        }
        self.mark(element, Edge::End, flow);
        Ok(())
    }

    pub(super) fn mark(&mut self, element: &Element, edge: Edge, flow: &mut Flow) {
        if let Some(anchor) = self.set_anchor(element, edge) {
            flow.inline(Inline::Anchor(anchor));
        }
    }

    pub(super) fn child(
        &mut self,
        child: Child,
        parent: &Inherited,
        flow: &mut Flow,
    ) -> Result<()> {
        let element = match child {
            Child::Element(element) => element,
            Child::Text(text) => {
                self.text(&text, parent, flow);
                return Ok(());
            }
        };
        let inherited = self.inherit(&element, parent);
        match if element.is_fo { element.name } else { "" } {
            "block" | "list-block" | "table-and-caption" | "table-caption" | "float" => {
                flow.block(self.block(&element, inherited)?)
            }
            "block-container" => flow.block(self.container(&element, inherited)?),
            "list-item" => flow.block(self.list_item(&element, inherited)?),
            "table" => flow.block(self.table(&element, inherited)?),
            "footnote-body" => self.footnote(&element, inherited, flow)?,
            _ => match self.atom(&element, &inherited, flow) {
                true => self.mark(&element, Edge::Start, flow),
                false => self.inline(&element, inherited, flow)?,
            },
        }
        Ok(())
    }

    pub(super) fn text(&mut self, text: &str, inherited: &Inherited, flow: &mut Flow) {
        let changed = inherited.case.map(|case| case.apply(text));
        let text = changed.as_deref().unwrap_or(text);
        self.note_characters(text);
        flow.text(text, inherited);
    }

    fn note_characters(&mut self, text: &str) {
        if !text.is_ascii() {
            self.document.characters.extend(text.chars().filter(|c| !c.is_ascii()));
        }
    }

    fn block(&mut self, element: &Element, mut inherited: Inherited) -> Result<Block> {
        let area = Box::new(self.area(element, &mut inherited));
        Ok(Block::Group(area, self.blocks(element, &inherited)?))
    }

    fn container(&mut self, element: &Element, mut inherited: Inherited) -> Result<Block> {
        let mut area = Box::new(self.area(element, &mut inherited));
        let inherited = inherited.without_indents();
        let blocks = self.blocks(element, &inherited)?;
        let length = |names: &[&str]| element.first(names).and_then(|text| inherited.length(text));
        let position = element
            .first(&["absolute-position", "position"])
            .filter(|kind| matches!(*kind, "absolute" | "fixed"));
        let position = position.map(|kind| Position {
            on_page: kind == "fixed",
            offsets: Sides::new("left", "top", "right", "bottom").map(|side| length(&[side])),
        });
        let turns = value::turns(element);
        let mut along =
            length(&["inline-progression-dimension", "inline-progression-dimension.optimum"]);
        let mut across =
            length(&["block-progression-dimension", "block-progression-dimension.optimum"]);
        if turns % 2 == 1 {
            std::mem::swap(&mut along, &mut across);
        }
        let (width, height) = (length(&["width"]).or(along), length(&["height"]).or(across));
        if position.is_none() && width.is_none() && height.is_none() && turns == 0 {
            return Ok(Block::Group(area, blocks));
        }
        let paint = std::mem::take(&mut area.paint);
        let container = Container {
            paint,
            width,
            height,
            turns,
            align: inherited.display_align,
            position,
            blocks,
        };
        if container.position.is_some() {
            *area = Area {
                break_before: area.break_before,
                break_after: area.break_after,
                ..Area::default()
            };
        }
        Ok(Block::Group(area, vec![Block::Container(Box::new(container))]))
    }

    fn list_item(&mut self, element: &Element, mut inherited: Inherited) -> Result<Block> {
        let area = Box::new(self.area(element, &mut inherited));
        let mut item = Box::new(ListItem {
            label: Vec::new(),
            body: Vec::new(),
            label_width: inherited.label_distance - inherited.label_separation,
            body_start: inherited.label_distance,
        });
        let mut flow = Flow::new(&inherited);
        self.mark(element, Edge::Start, &mut flow);
        for child in element.children() {
            match child {
                Child::Element(label) if label.is("list-item-label") => {
                    let inherited = self.inherit(&label, &inherited);
                    item.label.extend(self.blocks(&label, &inherited)?);
                }
                Child::Element(body) if body.is("list-item-body") => {
                    let mut inherited = self.inherit(&body, &inherited);
                    // Anything but a length, as a rule `body-start()`, leaves the list's distance.
                    if let Some(indent) =
                        body.get("start-indent").and_then(|text| inherited.length(text))
                    {
                        item.body_start = indent - inherited.start_indent;
                    }
                    inherited.start_indent += item.body_start;
                    item.body.extend(self.blocks(&body, &inherited)?);
                }
                other => self.child(other, &inherited, &mut flow)?,
            }
        }
        flow.block(Block::ListItem(item));
        self.mark(element, Edge::End, &mut flow);
        Ok(Block::Group(area, flow.finish()))
    }

    fn footnote(
        &mut self,
        element: &Element,
        mut inherited: Inherited,
        flow: &mut Flow,
    ) -> Result<()> {
        self.restyle(&mut inherited, |style| {
            (style.link, style.raise, style.highlight) = (None, Abs::zero(), None)
        });
        flow.inline(Inline::Footnote(self.blocks(element, &inherited.without_indents())?));
        Ok(())
    }

    /// `fo:inline`, `fo:basic-link`, and any element that only wraps its content.
    fn inline(
        &mut self,
        element: &Element,
        mut inherited: Inherited,
        flow: &mut Flow,
    ) -> Result<()> {
        if !element.is_fo {
            return self.content(element, &inherited, flow);
        }
        if let Some(link) = self.link(element) {
            self.restyle(&mut inherited, |style| style.link = Some(link));
        }
        if let Some(fill) = area::background(element) {
            self.restyle(&mut inherited, |style| style.highlight = Some(fill));
        }
        let space = |names: &[&str]| {
            let amounts = names
                .iter()
                .filter_map(|name| length::absolute(element.get(name)?, inherited.em, Abs::zero()));
            Some(amounts.sum::<Abs>()).filter(|amount| *amount > Abs::zero()).map(Inline::Space)
        };
        space(&["space-start", "padding-start", "padding-left"])
            .into_iter()
            .for_each(|space| flow.inline(space));
        self.content(element, &inherited, flow)?;
        space(&["space-end", "padding-end", "padding-right"])
            .into_iter()
            .for_each(|space| flow.inline(space));
        Ok(())
    }

    fn link(&mut self, element: &Element) -> Option<Link> {
        let external = element.get("external-destination").map(value::uri);
        match element.get("internal-destination").or(external.and_then(|uri| uri.strip_prefix('#')))
        {
            Some(id) => Some(Link::Internal(self.refer_to(id, Edge::Start))),
            None => Url::new(external?).ok().map(Link::External),
        }
    }

    /// Reads an inline whose children are not part of the flow, if `element` is one.
    fn atom(&mut self, element: &Element, inherited: &Inherited, flow: &mut Flow) -> bool {
        let style = inherited.style;
        match if element.is_fo { element.name } else { "" } {
            "external-graphic" | "instream-foreign-object" => {
                self.graphic(element, inherited, flow)
            }
            "character" => self.text(element.raw("character").unwrap_or_default(), inherited, flow),
            "leader" => flow.inline(Inline::Leader(Box::new(self.leader(element, inherited)))),
            "page-number" if self.in_static_content => flow.inline(Inline::PageNumber(style)),
            "page-number" => {
                // No id from XML holds a NUL, so this one is new.
                let here = self.refer_to(&format!("\0{}", self.anchors.len()), Edge::Start);
                self.anchors_set.insert(here);
                flow.inline(Inline::Anchor(here));
                flow.inline(Inline::Citation(here, style));
            }
            "page-number-citation" | "page-number-citation-last" => {
                let id = element.get("ref-id").unwrap_or_default();
                let edge = if element.name.ends_with("last") { Edge::End } else { Edge::Start };
                self.cited.push(id.into());
                flow.inline(Inline::Citation(self.refer_to(id, edge), style));
            }
            "marker" => {
                let marker = Marker {
                    class: element.get("marker-class-name").unwrap_or_default().into(),
                    text: element.text(),
                };
                self.note_characters(&marker.text);
                flow.inline(Inline::Marker(marker));
            }
            "retrieve-marker" => flow.inline(Inline::Retrieve(Box::new(Retrieve {
                class: element.get("retrieve-class-name").unwrap_or_default().into(),
                last: element
                    .get("retrieve-position")
                    .is_some_and(|position| position.starts_with("last")),
                look_back: element.get("retrieve-boundary") != Some("page"),
                style,
            }))),
            _ => return false,
        }
        true
    }

    fn leader(&self, element: &Element, inherited: &Inherited) -> Leader {
        let pattern = element.get("leader-pattern");
        let (line, width) = match pattern {
            Some("dots" | "use-content") => (Some(LineStyle::Dotted), inherited.em / 12.0),
            Some("rule") => (
                element
                    .get("rule-style")
                    .and_then(value::line_style)
                    .unwrap_or(Some(LineStyle::Solid)),
                element
                    .get("rule-thickness")
                    .and_then(|text| inherited.length(text))
                    .map_or(Abs::pt(1.0), |width| width.abs),
            ),
            _ => (None, Abs::zero()),
        };
        let length = |name| element.get(name).and_then(|text| inherited.length(text));
        let stretches = inherited.align_last == Some(Align::Justify);
        let optimum = length("leader-length.optimum").unwrap_or(Width::from(Abs::pt(12.0)));
        let color = self.style(inherited.style).color.clone();
        Leader {
            line: line.filter(|_| width > Abs::zero()).map(|line| Border { width, color, line }),
            length: length("leader-length").or((!stretches).then_some(optimum)),
        }
    }
}
