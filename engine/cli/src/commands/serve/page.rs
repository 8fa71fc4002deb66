//! The server's own pages. They are built as trees, so a user's text cannot become markup.

use super::{OWN, diagram};
use crate::answer::Answer;
use sylvan_xml::{Builder, write};

pub fn asset(name: &str) -> Option<Answer> {
    Some(match name {
        "live.js" => Answer::text("text/javascript", include_str!("assets/live.js")),
        "diagram.js" => Answer::text("text/javascript", include_str!("assets/diagram.js")),
        "page.css" => Answer::text("text/css", include_str!("assets/page.css")),
        _ => return None,
    })
}

/// A page whose `body` element is open.
pub fn begin(title: &str) -> Builder {
    let mut page = Builder::new();
    page.start("html").attribute("lang", "en").start("head").leaf("title", title);
    for (kind, name, content) in [
        ("name", "viewport", "width=device-width, initial-scale=1"),
        ("http-equiv", "Content-Security-Policy", "default-src 'self'; img-src data:"),
    ] {
        page.start("meta").attribute(kind, name).attribute("content", content).end();
    }
    for (relation, address) in [("stylesheet", &*format!("{OWN}page.css")), ("icon", "data:,")] {
        page.start("link").attribute("rel", relation).attribute("href", address).end();
    }
    page.end().start("body");
    page
}

pub fn finish(page: Builder) -> Answer {
    Answer::text("text/html", write::to_bytes(page.finish().node(), &write::Options::html5()))
}

/// Text as the terminal would show it. It may scroll, so the keyboard must reach it.
pub fn listing(page: &mut Builder, class: &str, text: &str) {
    page.start("pre").attribute("class", class).attribute("tabindex", "0").text(text).end();
}

/// The page for an answer that is a fault.
pub fn fault(answer: &Answer, target: &str, explains: bool) -> Answer {
    let title = match answer.status {
        404 => "There is no such page",
        400 | 403 => "This request is refused",
        _ => "This page cannot be made",
    };
    let mut page = begin(title);
    page.start("main").attribute("class", "notice").leaf("h1", title);
    page.start("p").leaf("code", &percent_encoding::percent_decode_str(target).decode_utf8_lossy());
    page.end();
    listing(&mut page, "fault", &String::from_utf8_lossy(&answer.body));
    page.start("p").text("The page comes by itself once the fault is mended. ");
    if explains && !target.starts_with(OWN) {
        page.start("a").attribute("href", &diagram::address(target, None));
        page.text("Show what was tried");
    }
    Answer { status: answer.status, fault: answer.fault.clone(), ..finish(page) }
}
