//! Gathers text and inlines into paragraphs, treating white space as the properties ask.

use super::inherited::Inherited;
use crate::model::{Block, Inline, Paragraph, StyleId};

const TAB_STOP: usize = 8;

#[derive(Clone, Copy, Default)]
pub struct WhiteSpace {
    keep_line_feeds: bool,
    keep_runs: bool,
    keep_at_line_start: bool,
    no_wrap: bool,
}

impl WhiteSpace {
    /// Takes a property if it is about white space.
    pub fn apply(&mut self, name: &str, text: &str) {
        match name {
            "linefeed-treatment" => self.keep_line_feeds = text == "preserve",
            "white-space-collapse" => self.keep_runs = text == "false",
            "white-space-treatment" => {
                self.keep_at_line_start = matches!(text, "preserve" | "ignore-if-before-linefeed")
            }
            "wrap-option" => self.no_wrap = text == "no-wrap",
            "white-space" => {
                let keep = text.starts_with("pre");
                *self = Self {
                    keep_line_feeds: keep,
                    keep_runs: keep,
                    keep_at_line_start: keep,
                    no_wrap: matches!(text, "pre" | "nowrap"),
                };
            }
            _ => {}
        }
    }
}

#[derive(Clone, Copy)]
pub enum Case {
    Upper,
    Lower,
    Capitalize,
}

impl Case {
    pub fn parse(text: &str) -> Option<Self> {
        match text {
            "uppercase" => Some(Self::Upper),
            "lowercase" => Some(Self::Lower),
            "capitalize" => Some(Self::Capitalize),
            _ => None,
        }
    }

    pub fn apply(self, text: &str) -> String {
        match self {
            Self::Upper => text.to_uppercase(),
            Self::Lower => text.to_lowercase(),
            Self::Capitalize => (text.split_inclusive(char::is_whitespace))
                .flat_map(|word| {
                    word.chars().take(1).flat_map(char::to_uppercase).chain(word.chars().skip(1))
                })
                .collect(),
        }
    }
}

/// The content of one block, as it is read.
pub struct Flow {
    blocks: Vec<Block>,
    /// What the block that owns the paragraphs inherited.
    owner: Inherited,
    inlines: Vec<Inline>,
    /// White space that counts only if something follows it in the paragraph.
    pending: String,
    pending_style: StyleId,
    /// Whether the paragraph has anything to show yet.
    started: bool,
    /// Characters since the last line feed, for tab stops.
    column: usize,
}

impl Flow {
    pub fn new(owner: &Inherited) -> Self {
        Self {
            blocks: Vec::new(),
            owner: owner.clone(),
            inlines: Vec::new(),
            pending: String::new(),
            pending_style: owner.style,
            started: false,
            column: 0,
        }
    }

    pub fn text(&mut self, text: &str, inherited: &Inherited) {
        let is_space = |c: char| c.is_control() || matches!(c, ' ' | '\u{2028}' | '\u{2029}');
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            if is_space(first) {
                self.white_space(first, inherited);
                rest = &rest[first.len_utf8()..];
            } else {
                let (word, after) = rest.split_at(rest.find(is_space).unwrap_or(rest.len()));
                self.start_showing();
                self.append(word, inherited.style);
                self.column += word.chars().count();
                rest = after;
            }
        }
    }

    fn white_space(&mut self, c: char, inherited: &Inherited) {
        let rules = inherited.white_space;
        if self.pending.is_empty() {
            self.pending_style = inherited.style;
        }
        if matches!(c, '\u{2028}' | '\u{2029}') || (c == '\n' && rules.keep_line_feeds) {
            self.pending.truncate(self.pending.trim_end_matches(' ').len());
            self.column = 0;
            // Blank lines at the start of a block come from the layout of the XML around it.
            if self.started {
                self.pending.push('\n');
            }
        } else if !matches!(c, ' ' | '\t' | '\n') || (self.column == 0 && !rules.keep_at_line_start)
        {
            // Other control characters have no glyph, and spaces here are dropped.
        } else if rules.keep_runs {
            let spaces = if c == '\t' { TAB_STOP - self.column % TAB_STOP } else { 1 };
            self.pending.extend(std::iter::repeat_n(' ', spaces));
            self.column += spaces;
        } else if !self.pending.ends_with(' ') {
            self.pending.push(' ');
            self.column += 1;
        }
    }

    fn start_showing(&mut self) {
        self.started = true;
        if !self.pending.is_empty() {
            let mut pending = std::mem::take(&mut self.pending);
            self.append(&pending, self.pending_style);
            pending.clear();
            self.pending = pending;
        }
    }

    fn append(&mut self, text: &str, style: StyleId) {
        match self.inlines.last_mut() {
            Some(Inline::Text(last, last_style)) if *last_style == style => last.push_str(text),
            _ => self.inlines.push(Inline::Text(text.into(), style)),
        }
    }

    pub fn inline(&mut self, inline: Inline) {
        match inline {
            // Outside a paragraph these must not make a line of their own.
            Inline::Anchor(anchor) if !self.started => self.blocks.push(Block::Anchor(anchor)),
            Inline::Marker(marker) if !self.started => self.blocks.push(Block::Marker(marker)),
            Inline::Anchor(_) | Inline::Marker(_) => self.inlines.push(inline),
            _ => {
                self.start_showing();
                self.column += 1;
                self.inlines.push(inline);
            }
        }
    }

    pub fn block(&mut self, block: Block) {
        self.end_paragraph();
        self.blocks.push(block);
    }

    pub fn finish(mut self) -> Vec<Block> {
        self.end_paragraph();
        self.blocks
    }

    fn end_paragraph(&mut self) {
        self.pending.clear();
        self.column = 0;
        if !std::mem::take(&mut self.started) {
            return;
        }
        let owner = &self.owner;
        self.blocks.push(Block::Paragraph(Paragraph {
            style: owner.style,
            align: owner.align,
            align_last: owner.align_last,
            indent: owner.text_indent,
            preformatted: owner.white_space.no_wrap || owner.white_space.keep_line_feeds,
            inlines: std::mem::take(&mut self.inlines),
        }));
        // Only a block's first line is indented.
        self.owner.text_indent = Default::default();
    }
}
