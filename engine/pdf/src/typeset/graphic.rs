//! Pictures in lines, at the size asked for but never larger than the room they have.

use std::sync::Arc;

use typst::foundations::{Content, NativeElement};
use typst::layout::{Abs, Frame, FrameItem, Point, Size};
use typst::syntax::Span;
use typst::visualize::Image;

use super::slot::Slot;
use super::{Room, Typesetter};
use crate::model::{Graphic, Scale};
use crate::picture;

/// The share of the page's height that a picture may take, which leaves room for a caption.
const TALLEST: f64 = 0.88;

impl<'a> Typesetter<'a> {
    pub(super) fn graphic(&mut self, graphic: &Graphic, room: Room) -> Option<Content> {
        let (image, size) = self.graphic_size(graphic, room)?;
        let mut frame = Frame::soft(size);
        frame.push(Point::zero(), FrameItem::Image(image, size, Span::detached()));
        let slot = self.inline_slot(Slot::Frame(frame), size).pack();
        Some(self.styled(slot, graphic.style, room.scale))
    }

    pub(super) fn graphic_size(&mut self, graphic: &Graphic, room: Room) -> Option<(Image, Size)> {
        let picture = &graphic.picture;
        let decoded = self.images.entry(Arc::as_ptr(picture).addr()).or_insert_with(|| {
            let decoded = picture.decode(self.engine.world);
            decoded
                .map_err(|reason| self.warnings.push(picture::left_out(&picture.uri, &reason)))
                .ok()
        });
        let (image, natural) = decoded.clone()?;

        let positive = |length: &Abs| *length > Abs::zero();
        let width = graphic.width.map(|width| width.relative_to(room.width())).filter(positive);
        let height =
            graphic.height.map(|height| height.relative_to(room.region.y)).filter(positive);
        let x = factor(graphic.content_width, natural.x, width);
        let y = factor(graphic.content_height, natural.y, height);
        let (x, y) = match (x, y) {
            (Some(x), Some(y)) if graphic.uniform => (x.min(y), x.min(y)),
            (Some(x), Some(y)) => (x, y),
            (Some(both), None) | (None, Some(both)) => (both, both),
            (None, None) => (1.0, 1.0),
        };
        let size = Size::new(natural.x * x, natural.y * y) * room.scale;

        let tallest = if room.in_flow { room.region.y * TALLEST } else { room.page.y };
        let most = Size::new(
            room.width().min(width.unwrap_or(Abs::inf())),
            tallest.min(height.unwrap_or(Abs::inf())),
        );
        Some((image, size * (most.x / size.x).min(most.y / size.y).min(1.0)))
    }
}

/// By how much `scale` enlarges a side of length `natural`, if it has a say.
fn factor(scale: Scale, natural: Abs, viewport: Option<Abs>) -> Option<f64> {
    let factor = match scale {
        Scale::Auto => return None,
        Scale::To(length) => length.relative_to(natural) / natural,
        Scale::Fit => viewport? / natural,
        Scale::ShrinkToFit => (viewport? / natural).min(1.0),
    };
    (factor > 0.0).then_some(factor)
}
