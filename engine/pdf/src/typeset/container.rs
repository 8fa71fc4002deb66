//! Block containers: content with a size, a turn or a position of its own.

use typst::foundations::{Content, NativeElement};
use typst::layout::{
    Abs, Angle, BlockBody, BlockElem, FixedAlignment, Frame, Point, Rel, Size, Transform,
};

use super::slot::Slot;
use super::{Result, Room, Typesetter, block};
use crate::model::{Block, Container};

impl<'a> Typesetter<'a> {
    pub(super) fn container(
        &mut self,
        container: &'a Container,
        room: Room,
        out: &mut Vec<Content>,
    ) -> Result<()> {
        if room.depth >= block::DEEPEST {
            return self.blocks(&container.blocks, room, out);
        }
        let inset = container.paint.inset().sum_by_axis();
        let Some(position) = &container.position else {
            let available = room.width() - inset.x;
            let width = container
                .width
                .map_or(available, |width| width.relative_to(room.width()).min(available));
            let height = container
                .height
                .map(|height| height.relative_to(room.region.y).min(room.region.y - inset.y));
            let flow_marks = self.flow_marks;
            let inside = Room { in_flow: room.in_flow && container.turns == 0, ..room };
            let (content, frame) = self.boxed(
                &container.blocks,
                width,
                height,
                container.turns,
                container.align,
                inside,
            )?;
            let outer = room.indented(Abs::zero(), room.width() - frame.width() - inset.x);
            // What does not fit a page, or has footnotes or breaks, must stay part of the flow.
            let flows = container.turns == 0
                && (frame.height() + inset.y > room.region.y || self.flow_marks > flow_marks);
            let body = if flows { content } else { self.block_slot(frame).pack() };
            out.push(painted(body, container, outer));
            return Ok(());
        };

        let whole = if position.on_page { room.page } else { room.region };
        let across = |length: Option<Rel<Abs>>| length.map(|length| length.relative_to(whole.x));
        let down = |length: Option<Rel<Abs>>| length.map(|length| length.relative_to(whole.y));
        let (left, right) = (across(position.offsets.left), across(position.offsets.right));
        let (top, bottom) = (down(position.offsets.top), down(position.offsets.bottom));
        let width = across(container.width)
            .unwrap_or(whole.x - left.unwrap_or_default() - right.unwrap_or_default() - inset.x);
        let height = down(container.height)
            .or(top.zip(bottom).map(|(top, bottom)| whole.y - top - bottom - inset.y));
        let inside = Room { in_flow: false, ..room };
        let (_, frame) =
            self.boxed(&container.blocks, width, height, container.turns, container.align, inside)?;
        let outer = inside.inside(frame.width() + inset.x);
        let body = self.block_slot(frame).pack();
        let frame = self.frame(&painted(body, container, outer), outer.width())?;
        let point = Point::new(
            left.or(right.map(|right| whole.x - right - frame.width())).unwrap_or_default(),
            top.or(bottom.map(|bottom| whole.y - bottom - frame.height())).unwrap_or_default(),
        );
        // In a block, so that a page with nothing else on it is not taken for an empty one.
        let slot = self.slot(Slot::Pinned { frame, point, on_page: position.on_page });
        out.push(BlockElem::new().with_body(Some(BlockBody::Content(slot))).pack());
        Ok(())
    }

    /// Lays `blocks` out in a box of that size on the page, which grows if they need more room.
    pub(super) fn boxed(
        &mut self,
        blocks: &'a [Block],
        width: Abs,
        height: Option<Abs>,
        turns: u8,
        align: FixedAlignment,
        room: Room,
    ) -> Result<(Content, Frame)> {
        let (along, across) = match turns % 2 {
            0 => (width, height),
            _ => (
                height.unwrap_or_else(|| {
                    (self.extent(blocks, room).widest + Abs::pt(1.0)).min(room.region.y)
                }),
                Some(width),
            ),
        };
        let room = room.inside(along);
        let content = self.content(blocks, room)?;
        let inner = self.frame(&content, room.width())?;
        let size = Size::new(room.width(), inner.height().max(across.unwrap_or_default()));
        let mut frame = Frame::hard(size);
        frame.push_frame(Point::with_y(align.position(size.y - inner.height())), inner);
        Ok((content, turned(frame, turns)))
    }
}

fn painted(body: Content, container: &Container, outer: Room) -> Content {
    let inset = container.paint.inset();
    let inner = Room { left: outer.left + inset.left, right: outer.right + inset.right, ..outer };
    block::painted(body, &container.paint, outer, inner).pack()
}

/// `frame`, turned against the clock by that many quarters.
fn turned(mut frame: Frame, turns: u8) -> Frame {
    let Size { x: width, y: height } = frame.size();
    let (size, corner) = match turns {
        1 => (Size::new(height, width), Point::with_y(width)),
        2 => (frame.size(), Point::new(width, height)),
        3 => (Size::new(height, width), Point::with_x(height)),
        _ => return frame,
    };
    frame.transform(Transform::rotate(Angle::deg(-90.0 * f64::from(turns))));
    let mut outer = Frame::hard(size);
    outer.push_frame(corner, frame);
    outer
}
