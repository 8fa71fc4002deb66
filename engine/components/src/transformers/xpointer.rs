//! XPointer: a bare id, or parts in the schemes `xmlns()`, `xpointer()` and `element()`.

use sylvan_sitemap::{Error, Result};
use sylvan_xml::{Node, XPath};

/// What the first part that selects anything selects.
pub fn select<'a>(pointer: &str, top: Node<'a>) -> Result<Vec<Node<'a>>> {
    let mut rest = pointer.trim();
    if !rest.contains('(') {
        return Ok(by_id(rest, top).into_iter().collect());
    }
    let mut xpath = XPath::new();
    while !rest.is_empty() {
        let malformed = || {
            Error::new(format!("`{pointer}` is not an XPointer"))
                .with_help("write `xpointer(/some/path)`")
        };
        let (scheme, data, after) = part(rest).ok_or_else(malformed)?;
        let found = match scheme {
            "xpointer" | "xpath1" => xpath.select(&data, top)?,
            "element" => by_steps(&data, top).into_iter().collect(),
            "xmlns" => {
                let (prefix, namespace) = data.split_once('=').ok_or_else(malformed)?;
                xpath.bind(prefix.trim(), namespace.trim());
                Vec::new()
            }
            _ => Vec::new(),
        };
        if !found.is_empty() {
            return Ok(found);
        }
        rest = after.trim_start();
    }
    Ok(Vec::new())
}

/// A scheme, its data with `^` escapes undone, and what follows.
fn part(text: &str) -> Option<(&str, String, &str)> {
    let (scheme, rest) = text.split_once('(')?;
    let (mut data, mut depth, mut chars) = (String::new(), 0, rest.chars());
    loop {
        match chars.next()? {
            '^' => data.push(chars.next()?),
            ')' if depth == 0 => return Some((scheme.trim(), data, chars.as_str())),
            c => {
                depth += i32::from(c == '(') - i32::from(c == ')');
                data.push(c);
            }
        }
    }
}

fn by_id<'a>(id: &str, top: Node<'a>) -> Option<Node<'a>> {
    top.element_by_id(id).or_else(|| {
        top.descendants().find(|node| node.attribute("id").is_some_and(|each| each == id))
    })
}

fn by_steps<'a>(data: &str, top: Node<'a>) -> Option<Node<'a>> {
    let mut steps = data.split('/');
    let start = steps.next().filter(|id| !id.is_empty()).map_or(Some(top), |id| by_id(id, top))?;
    steps.try_fold(start, |node, step| {
        node.elements().nth(step.parse::<usize>().ok()?.checked_sub(1)?)
    })
}
