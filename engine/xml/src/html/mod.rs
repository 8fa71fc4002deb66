//! HTML as browsers read it, but for a few of Tidy's habits, made into a well-formed tree.

mod arena;
mod tidy;

use crate::budget::{Overrun, max_time, thread_time};
use crate::{Builder, Document, Error, Name};
use arena::{Arena, Content};
use html5ever::tokenizer::{BufferQueue, Tokenizer, TokenizerOpts};
use html5ever::tree_builder::{TreeBuilder, TreeBuilderOpts};
use html5ever::{Attribute, TokenizerResult};
use tidy::AsTidy;

pub const XHTML_NAMESPACE: &str = "http://www.w3.org/1999/xhtml";

/// Elements nested deeper than this, as unclosed tags can make them, give up their tags.
const MAX_DEPTH: usize = 200;
/// The bytes that are parsed between two looks at the clock.
const PIECE: usize = 8 << 10;

/// Parses a page into `html`, `head` and `body`, with HTML's elements in `namespace`.
pub fn parse_html(text: &str, namespace: &str) -> Result<Document, Error> {
    let options = TreeBuilderOpts { scripting_enabled: false, ..TreeBuilderOpts::default() };
    let tree = TreeBuilder::new(Arena::new(), options);
    // Decoding has taken the byte order mark, and the parser would look for one in each piece.
    let keep_marks = TokenizerOpts { discard_bom: false, ..TokenizerOpts::default() };
    let (mut tokenizer, input) =
        (Tokenizer::new(AsTidy::new(tree), keep_marks), BufferQueue::default());
    let (mut rest, mut start) = (text, None);
    while !rest.is_empty() && tokenizer.sink.stopped.get().is_none() {
        let piece;
        (piece, rest) = rest.split_at(rest.ceil_char_boundary(PIECE));
        input.push_back(piece.into());
        while !matches!(tokenizer.feed(&input), TokenizerResult::Done) {}
        if !rest.is_empty() && thread_time() > *start.get_or_insert_with(thread_time) + max_time() {
            return Err(Error::new(Overrun::Time.message()));
        }
    }
    tokenizer.end();
    if let Some(error) = tokenizer.sink.stopped.take() {
        return Err(error);
    }
    let slots = tokenizer.sink.tree.sink.slots.into_inner();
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
            Content::Nothing => open.push((slot.children.iter(), false)),
            Content::Text(text) => _ = builder.text(text),
            // Stylesheets expect `html` to be the first node.
            Content::Comment(_) if open.len() == 1 => {}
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
    Ok(builder.finish())
}

fn add_attribute(builder: &mut Builder, Attribute { name, value }: &Attribute) {
    let prefix = name.prefix.as_deref().unwrap_or("");
    if let Some(local) = name.local.strip_prefix("xml:").filter(|local| Name::is_valid(local)) {
        builder.attribute(Name::new(crate::XML_NAMESPACE, "xml", local), value);
    } else if Name::is_valid(&name.local) && &*name.local != "xmlns" && prefix != "xmlns" {
        builder.attribute(Name::new(&name.ns, prefix, &name.local), value);
    }
}
