//! Nests the lines of a wiki page into sections, lists, tables and paragraphs.

use super::Rule;
use super::inline::{self, Inline};
use pest::iterators::Pair;
use sylvan_xml::{Builder, Document};

/// An item that is indented further still joins the list at this depth.
const MAX_LISTS: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum List {
    Bullets,
    /// With HTML's letter for the kind of number.
    Numbers(&'static str),
    Terms,
    /// Indented text with no marker.
    Quotation,
}

struct Page<'a> {
    syntax: Rule,
    out: Builder,
    /// The levels of the open sections.
    sections: Vec<usize>,
    /// The open lists and their depths. Each but a quotation has an open item.
    lists: Vec<(usize, List)>,
    in_table: bool,
    /// The paragraph being gathered.
    run: Vec<Inline<'a>>,
    /// Whether that paragraph is the first text of an item, which needs no `p`.
    opens_item: bool,
}

pub fn build<'a>(
    title: &str,
    syntax: Rule,
    lines: impl Iterator<Item = Pair<'a, Rule>>,
) -> Document {
    let lines: Vec<_> = lines.collect();
    let mut out = Builder::new();
    out.start("document").start("header").leaf("title", title);
    if let Some(summary) = lines.iter().find(|line| line.as_rule() == Rule::summary) {
        out.leaf("abstract", summary.clone().into_inner().as_str().trim());
    }
    out.end().start("body");
    let mut page = Page {
        syntax,
        out,
        sections: Vec::new(),
        lists: Vec::new(),
        in_table: false,
        run: Vec::new(),
        opens_item: false,
    };
    lines.into_iter().for_each(|line| page.line(line));
    page.end_paragraph();
    page.out.finish()
}

impl<'a> Page<'a> {
    fn line(&mut self, line: Pair<'a, Rule>) {
        let rule = line.as_rule();
        if self.in_table && !matches!(rule, Rule::jsp_row | Rule::moin_row) {
            self.in_table = false;
            self.out.end();
        }
        let parts = line.into_inner();
        let part = |index| parts.clone().nth(index).map_or("", |part| part.as_str());
        let term = |index| parts.clone().nth(index).into_iter().flat_map(Pair::into_inner);
        let text = inline::read(parts.clone(), self.syntax);
        match rule {
            Rule::blank if self.syntax == Rule::jspwiki => self.end_lists(0),
            Rule::blank => self.end_paragraph(),
            Rule::dashes => {
                self.end_lists(0);
                self.out.leaf("hr", "");
            }
            Rule::jsp_heading => self.heading(4 - part(0).len(), &text),
            Rule::moin_heading => self.heading(part(0).len(), &text),
            Rule::jsp_item => self.item(part(0).len(), list_of(part(0)), &[], text),
            Rule::moin_item => self.item(part(0).len(), list_of(part(1)), &[], text),
            Rule::jsp_term => self.item(1, List::Terms, &inline::read(term(0), self.syntax), text),
            Rule::moin_term => {
                self.item(part(0).len(), List::Terms, &inline::read(term(1), self.syntax), text)
            }
            Rule::jsp_row | Rule::moin_row => self.row(parts),
            Rule::jsp_text => self.text(text),
            Rule::moin_text => {
                self.indent(part(0).len());
                self.text(text);
            }
            _ => {}
        }
    }

    fn heading(&mut self, level: usize, text: &[Inline<'_>]) {
        self.end_lists(0);
        while self.sections.pop_if(|open| *open >= level).is_some() {
            self.out.end();
        }
        self.sections.push(level);
        let title = inline::plain(text);
        self.out.start("section").leaf("title", &title);
        // Google Code's links name a heading with underscores for its spaces.
        if self.syntax == Rule::googlecode && title.contains(' ') {
            self.out.start("anchor").attribute("id", &title.replace(' ', "_")).end();
        }
    }

    fn item(&mut self, depth: usize, list: List, term: &[Inline<'_>], text: Vec<Inline<'a>>) {
        self.end_lists(depth);
        if self.lists.last() == Some(&(depth, list)) {
            self.out.end();
        } else {
            self.start_list(depth, list);
        }
        if list == List::Terms {
            inline::write(term, self.out.start("dt"));
            self.out.end();
        }
        self.out.start(if list == List::Terms { "dd" } else { "li" });
        self.opens_item = true;
        self.text(text);
    }

    /// Indented text continues the item that it is under, and is a quotation anywhere else.
    fn indent(&mut self, depth: usize) {
        if self.lists.last().is_some_and(|(open, _)| *open > depth) {
            self.end_lists(depth);
        }
        let continues = self
            .lists
            .last()
            .is_some_and(|(open, list)| *open == depth || *list != List::Quotation);
        if depth > 0 && !continues {
            self.end_paragraph();
            self.start_list(depth, List::Quotation);
        }
    }

    /// Starts a list inside the open one, or in its place if that is as deep.
    fn start_list(&mut self, depth: usize, list: List) {
        if self.lists.len() == MAX_LISTS
            || self.lists.last().is_some_and(|(open, _)| *open == depth)
        {
            self.end_list();
        }
        self.lists.push((depth, list));
        match list {
            List::Bullets => self.out.start("ul"),
            List::Numbers("1") => self.out.start("ol"),
            List::Numbers(kind) => self.out.start("ol").attribute("type", kind),
            List::Terms => self.out.start("dl"),
            List::Quotation => self.out.start("blockquote"),
        };
    }

    fn end_list(&mut self) {
        match self.lists.pop() {
            Some((_, List::Quotation)) => _ = self.out.end(),
            Some(_) => _ = self.out.end().end(),
            None => {}
        }
    }

    /// Ends the paragraph, and the lists that are deeper than `depth`.
    fn end_lists(&mut self, depth: usize) {
        self.end_paragraph();
        while self.lists.last().is_some_and(|(open, _)| *open > depth) {
            self.end_list();
        }
    }

    fn row(&mut self, cells: impl Iterator<Item = Pair<'a, Rule>>) {
        if !self.in_table {
            self.end_lists(0);
            self.out.start("table");
            self.in_table = true;
        }
        self.out.start("tr");
        let mut cells = cells
            .filter(|cell| matches!(cell.as_rule(), Rule::jsp_cell | Rule::moin_cell))
            .peekable();
        while let Some(cell) = cells.next() {
            let is_jspwiki = cell.as_rule() == Rule::jsp_cell;
            let parts = cell.into_inner();
            let all = |rule| {
                parts.clone().filter(move |part| part.as_rule() == rule).map(|part| part.as_str())
            };
            let text = inline::read(parts.clone(), self.syntax);
            // A bar at the end of a JSPWiki row closes it.
            if is_jspwiki && cells.peek().is_none() && text.iter().all(inline::is_space) {
                break;
            }
            self.out.start(if all(Rule::bars).any(|bars| bars == "||") { "th" } else { "td" });
            let bars = (all(Rule::cell_span).count() + 1).to_string();
            let spans = [
                ("colspan", all(Rule::columns).next().unwrap_or(&bars)),
                ("rowspan", all(Rule::rows).next().unwrap_or("1")),
            ];
            for (name, span) in spans.into_iter().filter(|(_, span)| *span != "1") {
                self.out.attribute(name, span);
            }
            inline::write(&text, &mut self.out);
            self.out.end();
        }
        self.out.end();
    }

    fn text(&mut self, text: Vec<Inline<'a>>) {
        for inline in text {
            if matches!(inline, Inline::Listing(_)) {
                self.end_paragraph();
                inline::write(&[inline], &mut self.out);
            } else {
                self.run.push(inline);
            }
        }
        self.run.push(Inline::Text(" "));
    }

    fn end_paragraph(&mut self) {
        let run = std::mem::take(&mut self.run);
        if std::mem::take(&mut self.opens_item) {
            inline::write(&run, &mut self.out);
        } else if !run.iter().all(inline::is_space) {
            inline::write(&run, self.out.start("p"));
            self.out.end();
        }
    }
}

fn list_of(marker: &str) -> List {
    match marker {
        "a." => List::Numbers("a"),
        "A." => List::Numbers("A"),
        "i." => List::Numbers("i"),
        "I." => List::Numbers("I"),
        _ if marker == "." || marker.ends_with('*') => List::Bullets,
        _ => List::Numbers("1"),
    }
}
