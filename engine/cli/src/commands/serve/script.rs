//! Puts the script that reloads a page into it.

use super::OWN;
use super::live::Tick;
use crate::answer::Answer;

/// Leaves all but HTML as it is. `run` and `at` say when the page was made.
pub fn add(answer: &mut Answer, run: &str, at: Tick) {
    let kind = answer.content_type.as_deref().unwrap_or("").to_ascii_lowercase();
    let page = &answer.body[..];
    let place = match end_of_body(page) {
        // ASCII cannot be added to UTF-16.
        _ if page.iter().take(4).any(|byte| *byte == 0) => None,
        found if kind.starts_with("application/xhtml+xml") => found,
        found if kind.starts_with("text/html") => found.or(Some(page.len())),
        _ => None,
    };
    if let Some((before, after)) = place.map(|at| page.split_at(at)) {
        let script = format!(
            r#"<script src="{OWN}live.js" data-run="{run}" data-at="{at}" async=""></script>"#
        );
        answer.body = [before, script.as_bytes(), after].concat().into();
    }
}

/// Where `</body>` is, if the page ends with it and `</html>`: elsewhere, it may be in a comment.
fn end_of_body(page: &[u8]) -> Option<usize> {
    let without = |text: &[u8], tag: &[u8]| {
        let text = text.trim_ascii_end();
        let at = text.len().checked_sub(tag.len())?;
        text[at..].eq_ignore_ascii_case(tag).then_some(at)
    };
    without(&page[..without(page, b"</html>")?], b"</body>")
}
