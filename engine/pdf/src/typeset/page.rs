//! Puts each body on its page master, with the static content around it.

use std::collections::HashMap;

use typst::layout::{Frame, FrameItem, Point};
use typst::syntax::Span;
use typst::visualize::Geometry;

use super::sequence::Body;
use super::slot::Found;
use super::{Pages, Place, Result, Room, Typesetter};
use crate::model::{Marker, Region, Retrieve};

/// What static content can ask about its page.
pub struct PageContext<'a> {
    pub number: String,
    markers: Vec<&'a Marker>,
    /// The latest text of each class of marker on the pages before.
    earlier: HashMap<&'a str, &'a str>,
}

impl<'a> PageContext<'a> {
    pub fn marker(&self, retrieve: &Retrieve) -> Option<&'a str> {
        let mut here = self.markers.iter().filter(|marker| marker.class == retrieve.class);
        let marker = if retrieve.last { here.next_back() } else { here.next() };
        let earlier = self.earlier.get(retrieve.class.as_str()).filter(|_| retrieve.look_back);
        marker.map(|marker| marker.text.as_str()).or(earlier.copied())
    }
}

impl<'a> Typesetter<'a> {
    pub(super) fn pages(mut self, bodies: Vec<Body<'a>>) -> Result<Pages> {
        let mut pages = Pages { frames: Vec::new(), places: HashMap::new() };
        let mut earlier = HashMap::new();
        for Body { sequence, master, number, frame, found } in bodies {
            self.page = Some(PageContext {
                number,
                markers: found.markers.clone(),
                earlier: earlier.clone(),
            });
            earlier.extend(
                found.markers.iter().map(|marker| (marker.class.as_str(), marker.text.as_str())),
            );
            for (anchor, point) in &found.anchors {
                pages.places.entry(*anchor).or_insert(Place {
                    page: pages.frames.len(),
                    point: corner(&master.body) + *point,
                });
            }

            let mut page = Frame::hard(master.size);
            for region in std::iter::once(&master.body).chain(&master.margins) {
                if let Some(fill) = &region.fill {
                    page.push(
                        corner(region),
                        FrameItem::Shape(
                            Geometry::Rect(region.size).filled(fill.clone()),
                            Span::detached(),
                        ),
                    );
                }
            }
            place(&mut page, &master.body, frame, found);
            for region in &master.margins {
                let Some((_, blocks)) =
                    sequence.statics.iter().find(|(name, _)| *name == region.name)
                else {
                    continue;
                };
                let room = Room::new(region.size.x, region.size, master.size);
                let (_, frame) = self.boxed(
                    blocks,
                    region.size.x,
                    Some(region.size.y),
                    region.turns,
                    region.align,
                    room,
                )?;
                let mut found = Found::default();
                self.find(&frame, Point::zero(), &mut found);
                place(&mut page, region, frame, found);
            }
            self.fill(&mut page)?;
            pages.frames.push(page);
        }
        Ok(pages)
    }
}

fn corner(region: &Region) -> Point {
    Point::new(region.left, region.top)
}

/// Adds a region's content to the page, and over it whatever in it has a position of its own.
fn place(page: &mut Frame, region: &Region, content: Frame, found: Found) {
    page.push_frame(corner(region), content);
    for (frame, point, on_page) in found.pinned {
        page.push_frame(if on_page { point } else { corner(region) + point }, frame);
    }
}
