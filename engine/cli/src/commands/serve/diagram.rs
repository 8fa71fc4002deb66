//! `sylvan explain` as a page: the pipeline's steps, and what the chosen one makes.

use super::editions::Editions;
use super::{OWN, page};
use crate::answer::Answer;
use crate::commands::explain::outline::{self, Row, abridge};
use crate::commands::explain::search::{self, Search};
use crate::commands::explain::{Explanation, indented};
use crate::terminal::{self, count};
use sylvan_site::Site;
use sylvan_sitemap::trace::{Kind, Product};
use sylvan_sitemap::{Client, Error, SiteUri};
use sylvan_xml::Builder;
use sylvan_xml::java::{url_decode, url_encode};

/// Of a step's product. `sylvan explain --step` gives all of it.
const BYTES_SHOWN: usize = 1 << 20;

pub fn address(uri: &str, step: Option<usize>) -> String {
    let step = step.map_or(String::new(), |number| format!("&step={number}#step-{number}"));
    format!("{OWN}?uri={}{step}", url_encode(uri))
}

/// `rest` is what follows [`OWN`] in the request's target.
pub fn answer(editions: &Editions, rest: &str, headers: Vec<(String, String)>) -> Answer {
    let (path, query) = rest.split_once('?').unwrap_or((rest, ""));
    if !path.is_empty() {
        let error = Error::not_found(format!("the server has no page `{OWN}{path}`"));
        return Answer::failure(error.with_help(format!("the diagram is at `{OWN}`")), None);
    }
    let parameter = |name: &str| {
        let mut pairs = query.split('&').filter_map(|pair| pair.split_once('='));
        pairs.find(|(each, _)| *each == name).map(|(_, value)| url_decode(value))
    };
    let uri = parameter("uri").unwrap_or_else(|| "index.html".to_owned());
    let step = parameter("step").and_then(|number| number.parse().ok());
    let target =
        if uri.starts_with('/') { uri.clone() } else { format!("{}{uri}", editions.mountpoint()) };
    let (edition, inside) = match editions.locate(&target) {
        Ok(found) => found,
        Err(other) => {
            let to = other.location.as_ref().map(|to| Answer::redirect(&address(to, step)));
            return to.unwrap_or(*other);
        }
    };
    let explained = SiteUri::parse(inside).and_then(|uri| {
        let client = Client { headers, ..Client::get(uri) };
        Ok(Explanation::of(Site::open(&edition.options)?, client, step))
    });
    match explained {
        Ok(explanation) => {
            let page = Diagram { explanation: &explanation, uri: &uri, step }.page();
            Answer { dependencies: explanation.dependencies.clone(), ..page }
        }
        Err(error) => Answer::failure(error, None),
    }
}

struct Diagram<'a> {
    explanation: &'a Explanation,
    /// As it was typed.
    uri: &'a str,
    step: Option<usize>,
}

impl Diagram<'_> {
    fn page(&self) -> Answer {
        let mut page = page::begin(&format!("How {} is made", self.uri));
        page.start("header").leaf("h1", "How a page is made");
        page.start("form").attribute("action", OWN).start("label").text("URI ");
        page.start("input").attribute("name", "uri").attribute("value", self.uri).end().end();
        page.leaf("button", "Explain").end().end();

        page.start("main").attribute("class", "diagram");
        page.start("section").attribute("aria-label", "Steps");
        page.leaf("h2", &format!("Answer: {}", self.explanation.summary()));
        self.trouble(&mut page);
        self.flow(&mut page, &outline::rows(self.explanation, false));
        if self.explanation.trace.is_cut {
            page.leaf("p", "The walk is too long to show whole: later parts are left out.");
        }
        page.end();
        self.product(&mut page);
        page.end().start("script").attribute("src", &format!("{OWN}diagram.js"));
        page::finish(page)
    }

    fn trouble(&self, page: &mut Builder) {
        if let Some(fault) = self.explanation.fault() {
            self.fault(page, &fault);
        }
        let Search { patterns, files, similar } = Search::of(self.explanation);
        let patterns = patterns.iter().map(|miss| {
            let place = miss.event.place.as_ref().map(ToString::to_string).unwrap_or_default();
            format!("{} {} ({place})", miss.event.subject, search::remark(miss))
        });
        let lists: [(_, Vec<_>); 3] = [
            ("Nearest patterns", patterns.collect()),
            ("Files looked for", files.iter().map(ToString::to_string).collect()),
            ("Files with a similar name", similar.iter().map(ToString::to_string).collect()),
        ];
        for (heading, items) in lists.iter().filter(|(_, items)| !items.is_empty()) {
            page.leaf("h3", heading).start("ul").attribute("class", "rows");
            items.iter().for_each(|item| _ = page.leaf("li", &abridge(item)));
            page.end();
        }
    }

    fn fault(&self, page: &mut Builder, fault: &Error) {
        let text = terminal::describe(fault, &[], Some(self.explanation.store()));
        page::listing(page, "fault", &text);
    }

    /// Steps are boxes, one below the other. The statements that chose them are folded away.
    fn flow(&self, page: &mut Builder, rows: &[Row<'_>]) {
        let is_box = |row: &Row<'_>| row.event.kind.is_step() || row.event.kind == Kind::Request;
        page.start("ol").attribute("class", "flow");
        for group in rows.chunk_by(|one, next| !is_box(one) && !is_box(next)) {
            page.start("li");
            match group {
                [row] if is_box(row) => self.step(page, row),
                _ => {
                    let last_match = group.iter().rfind(|row| row.event.kind == Kind::Match);
                    page.start("details").start("summary");
                    cells(page, last_match.unwrap_or(&group[0]));
                    page.end();
                    statements(page, group);
                    page.end();
                }
            }
            page.end();
        }
        page.end();
    }

    fn step(&self, page: &mut Builder, row: &Row<'_>) {
        if let Some(number) = row.event.number {
            page.start("a").attribute("href", &address(self.uri, Some(number)));
            page.attribute("id", &format!("step-{number}"));
            if self.step == Some(number) {
                page.attribute("aria-current", "step");
            }
        } else {
            page.start("div");
        }
        let failed = if row.event.fault().is_some() { " failed" } else { "" };
        page.attribute("class", &format!("box {}{failed}", row.event.kind.name()));
        cells(page, row);
        page.end();
        if !row.children.is_empty() {
            self.flow(page, &row.children);
        }
    }

    fn product(&self, page: &mut Builder) {
        page.start("section").attribute("id", "product").attribute("aria-label", "Output");
        page.start("h2").attribute("aria-live", "polite");
        let Some(number) = self.step else {
            page.text("Choose a step to see what it makes").end().end();
            return;
        };
        let step = self.explanation.trace.all().find(|event| event.number == Some(number));
        let label = step.map(|event| Row { event, children: Vec::new() }.label());
        page.text(&format!("After step {number}: {}", label.unwrap_or_default())).end();
        match self.explanation.product(number) {
            Ok(Product::Tree(tree)) => bytes(page, &indented(tree)),
            Ok(Product::Bytes(output)) => bytes(page, &output.bytes),
            Err(fault) => self.fault(page, &fault),
        }
        page.end();
    }
}

fn bytes(page: &mut Builder, bytes: &[u8]) {
    let shown = &bytes[..bytes.len().min(BYTES_SHOWN)];
    if shown.contains(&0) {
        page.leaf("p", &format!("{} that are not text.", count(bytes.len(), "byte")));
        return;
    }
    if shown.len() < bytes.len() {
        page.leaf("p", "This is the first megabyte. `sylvan explain --step` prints all.");
    }
    page::listing(page, "product", &String::from_utf8_lossy(shown));
}

fn statements(page: &mut Builder, rows: &[Row<'_>]) {
    page.start("ul").attribute("class", "rows");
    for row in rows {
        cells(page.start("li"), row);
        if !row.children.is_empty() {
            statements(page, &row.children);
        }
        page.end();
    }
    page.end();
}

fn cells(page: &mut Builder, row: &Row<'_>) {
    let number = row.event.number.map_or(String::new(), |number| format!("{number}. "));
    let cells = [
        ("time", row.time().unwrap_or_default()),
        ("label", format!("{number}{}", row.label())),
        ("subject", row.subject().to_owned()),
        ("values", row.values(false)),
        ("verdict", row.verdict()),
        ("place", row.event.place.as_ref().map(ToString::to_string).unwrap_or_default()),
    ];
    for (class, text) in cells.iter().filter(|(_, text)| !text.is_empty()) {
        page.start("span").attribute("class", class).text(&abridge(text)).end().text(" ");
    }
}
