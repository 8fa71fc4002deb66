//! Where Tidy, which Cocoon used, read a page differently from a browser, and authors relied on it.

use super::arena::{Arena, Handle};
use crate::Error;
use crate::write::html::is_void;
use html5ever::tokenizer::{Tag, TagKind, Token, TokenSink, TokenSinkResult};
use html5ever::tree_builder::TreeBuilder;
use std::cell::OnceCell;

pub(super) struct AsTidy {
    pub tree: TreeBuilder<Handle, Arena>,
    /// The limit that the page has passed. The rest of it is then skipped.
    pub stopped: OnceCell<Error>,
}

impl AsTidy {
    pub fn new(tree: TreeBuilder<Handle, Arena>) -> Self {
        Self { tree, stopped: OnceCell::new() }
    }
}

impl TokenSink for AsTidy {
    type Handle = Handle;

    fn process_token(&self, token: Token, line: u64) -> TokenSinkResult<Handle> {
        if self.stopped.get().is_some() {
            return TokenSinkResult::Continue;
        }
        if let Err(limit) = self.tree.sink.count_token() {
            _ = self.stopped.set(Error { line: line.try_into().ok(), ..Error::new(limit) });
        }
        let Token::TagToken(tag) = &token else { return self.tree.process_token(token, line) };
        let is_start = tag.kind == TagKind::StartTag;
        let previous = self.tree.sink.started.replace(is_start.then(|| tag.name.clone()));
        let end = Token::TagToken(Tag {
            kind: TagKind::EndTag,
            self_closing: false,
            name: tag.name.clone(),
            attrs: Vec::new(),
        });

        // `<b>bold<b>` has lost a slash.
        let never_nests = matches!(&*tag.name, "b" | "i" | "u" | "em" | "strong" | "tt" | "code");
        if is_start && never_nests && tag.attrs.is_empty() && previous.as_ref() == Some(&tag.name) {
            self.tree.sink.started.take();
            return self.tree.process_token(end, line);
        }

        // `<a name="x"/>` is empty. In SVG and MathML the parser knows that by itself.
        let is_foreign = matches!(&*tag.name, "svg" | "math")
            || self.tree.adjusted_current_node_present_but_not_in_html_namespace();
        if is_start && tag.self_closing && !is_void(&tag.name) && !is_foreign {
            _ = self.tree.process_token(token, line);
            self.tree.sink.started.take();
            return self.tree.process_token(end, line);
        }
        self.tree.process_token(token, line)
    }

    fn end(&self) {
        self.tree.end();
    }

    /// The tokenizer asks this to learn whether `<![CDATA[` starts text, which it always does.
    fn adjusted_current_node_present_but_not_in_html_namespace(&self) -> bool {
        true
    }
}
