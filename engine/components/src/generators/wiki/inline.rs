//! The text of a wiki paragraph: its marks, links and pictures.

use super::Rule;
use pest::iterators::Pair;
use sylvan_xml::Builder;

pub enum Inline<'a> {
    Text(&'a str),
    /// Opens or closes `element`. Without a partner it is only its `text`.
    Mark {
        element: &'static str,
        text: &'a str,
    },
    Code(&'a str),
    /// A block, which ends the paragraph that it stands in.
    Listing(&'a str),
    Break,
    Anchor {
        id: &'a str,
        label: String,
    },
    Link {
        href: String,
        label: &'a str,
    },
    Image {
        src: &'a str,
        alt: &'a str,
    },
}

/// Reads the inline tokens among `tokens`, and passes over the rest.
pub fn read<'a>(tokens: impl Iterator<Item = Pair<'a, Rule>>, syntax: Rule) -> Vec<Inline<'a>> {
    tokens.filter_map(|token| read_one(token, syntax)).collect()
}

fn read_one(token: Pair<'_, Rule>, syntax: Rule) -> Option<Inline<'_>> {
    let (rule, text) = (token.as_rule(), token.as_str());
    let mark = |element| Inline::Mark { element, text };
    let part = |index| token.clone().into_inner().nth(index).map(|part| part.as_str());
    Some(match rule {
        Rule::word | Rule::character | Rule::jsp_quoted => Inline::Text(text),
        Rule::jsp_escape => Inline::Text(part(0)?),
        Rule::line_break | Rule::macro_break | Rule::google_break => Inline::Break,
        Rule::strong | Rule::jsp_strong | Rule::google_strong => mark("strong"),
        Rule::em | Rule::google_em => mark("em"),
        Rule::strike | Rule::google_strike => mark("del"),
        Rule::underline => mark("u"),
        Rule::sub => mark("sub"),
        Rule::sup => mark("sup"),
        Rule::google_tag => mark(match part(0)? {
            "b" | "strong" => "strong",
            "i" | "em" => "em",
            "tt" | "code" => "code",
            "strike" => "del",
            "sub" => "sub",
            "sup" => "sup",
            _ => "u",
        }),
        Rule::jsp_code | Rule::backticks => Inline::Code(part(0)?),
        Rule::listing => listing(part(0)?),
        Rule::macro_anchor => Inline::Anchor { id: part(0)?, label: String::new() },
        Rule::address if syntax != Rule::jspwiki && is_picture(text) => {
            Inline::Image { src: text, alt: "" }
        }
        Rule::address => Inline::Link { href: text.to_owned(), label: text },
        Rule::moin_image => {
            Inline::Image { src: without_prefix(part(0)?.trim()), alt: part(1).unwrap_or("") }
        }
        Rule::moin_link => link(part(0)?, part(1)),
        Rule::jsp_link => jspwiki_link(part(0)?, part(1)),
        Rule::jsp_image => {
            let option = |name| {
                let mut options = token
                    .clone()
                    .into_inner()
                    .map(|option| option.into_inner().map(|part| part.as_str()));
                options
                    .find_map(|mut parts| parts.next().filter(|key| *key == name).and(parts.next()))
            };
            let alt = option("alt").or(option("caption")).unwrap_or("");
            option("src").map_or(Inline::Text(text), |src| Inline::Image { src, alt })
        }
        _ => return None,
    })
}

/// Braces within one line are code. A listing's first line may name its language, as `#!python`.
fn listing(text: &str) -> Inline<'_> {
    let Some((first, rest)) = text.split_once('\n') else { return Inline::Code(text) };
    let is_preamble = first.trim().is_empty() || (first.starts_with("#!") && !first.contains('/'));
    Inline::Listing(if is_preamble { rest } else { text }.trim_end())
}

/// JSPWiki puts the label first. `[#1]` is the place that `[1]` leads to.
fn jspwiki_link<'a>(first: &'a str, second: Option<&'a str>) -> Inline<'a> {
    let (target, label) = second.map_or((first, None), |target| (target, Some(first)));
    match target.trim().strip_prefix('#') {
        Some(id) => {
            Inline::Anchor { id, label: label.map_or_else(|| format!("{id}:"), str::to_owned) }
        }
        None => link(target, label),
    }
}

fn link<'a>(target: &'a str, label: Option<&'a str>) -> Inline<'a> {
    let target = without_prefix(target.trim());
    let label = label.map(str::trim).filter(|label| !label.is_empty()).unwrap_or(target);
    let (page, fragment) = target.split_at(target.find('#').unwrap_or(target.len()));
    let href = if is_picture(target) {
        return Inline::Image { src: target, alt: label };
    } else if target.bytes().all(|byte| byte.is_ascii_digit()) {
        format!("#{target}")
    } else if let Some(address) = target.strip_prefix("wiki:") {
        format!("http://{address}")
    } else if page.is_empty() || page.ends_with('/') || page.replace("../", "").contains([':', '.'])
    {
        target.to_owned()
    } else {
        format!("{}.html{fragment}", page.split_whitespace().collect::<String>())
    };
    Inline::Link { href, label }
}

/// MoinMoin's attachments are files beside the page.
fn without_prefix(target: &str) -> &str {
    target.strip_prefix("attachment:").unwrap_or(target)
}

fn is_picture(target: &str) -> bool {
    let path = target.split('?').next().unwrap_or(target).to_ascii_lowercase();
    [".png", ".jpg", ".jpeg", ".gif"].iter().any(|extension| path.ends_with(extension))
}

pub fn is_space(inline: &Inline<'_>) -> bool {
    matches!(inline, Inline::Text(text) if text.trim().is_empty())
}

/// For each mark that has a partner, whether it opens. Pairs never cross.
fn pair(run: &[Inline<'_>]) -> Vec<Option<bool>> {
    let mut opens = vec![None; run.len()];
    let mut waiting: Vec<(usize, &str)> = Vec::new();
    for (index, inline) in run.iter().enumerate() {
        let Inline::Mark { element, text } = inline else { continue };
        // A mark of one character is common in prose, so it counts only when it touches its text.
        let touches = |beside: Option<&Inline<'_>>| {
            text.len() > 1 || beside.is_some_and(|beside| !is_space(beside))
        };
        let partner = waiting.iter().position(|(_, open)| open == element);
        if let Some(partner) = partner.filter(|_| touches(run[..index].last())) {
            opens[waiting[partner].0] = Some(true);
            opens[index] = Some(false);
            // Two closing marks side by side may come in either order, as in `'''''both'''''`.
            match (&waiting[partner + 1..], run.get(index + 1)) {
                ([(_, inner)], Some(Inline::Mark { element: next, .. })) if inner == next => {
                    _ = waiting.remove(partner)
                }
                _ => waiting.truncate(partner),
            }
        } else if partner.is_none() && touches(run.get(index + 1)) {
            waiting.push((index, element));
        }
    }
    opens
}

fn trim<'r, 'a>(run: &'r [Inline<'a>]) -> &'r [Inline<'a>] {
    let start = run.iter().take_while(|inline| is_space(inline)).count();
    let end = run.iter().rposition(|inline| !is_space(inline)).map_or(start, |last| last + 1);
    &run[start..end]
}

pub fn write(run: &[Inline<'_>], out: &mut Builder) {
    let run = trim(run);
    // Tokens are small, and adding each to the tree would copy the text before it again.
    let mut text = String::new();
    for (inline, opens) in run.iter().zip(pair(run)) {
        if let (Inline::Text(more) | Inline::Mark { text: more, .. }, None) = (inline, opens) {
            text.push_str(more);
            continue;
        }
        out.text(&std::mem::take(&mut text));
        match inline {
            Inline::Mark { element, .. } if opens == Some(true) => out.start(*element),
            Inline::Mark { .. } | Inline::Text(_) => out.end(),
            Inline::Code(code) => out.leaf("code", code),
            Inline::Listing(code) => out.leaf("source", &code.replace("\r\n", "\n")),
            Inline::Break => out.leaf("br", ""),
            Inline::Anchor { id, label } => {
                out.start("anchor").attribute("id", id).end().text(label)
            }
            Inline::Link { href, label } => {
                out.start("link").attribute("href", href).text(label).end()
            }
            Inline::Image { src, alt } => {
                out.start("img").attribute("src", src).attribute("alt", alt).end()
            }
        };
    }
    out.text(&text);
}

/// The words alone, as a section's title needs them for its anchor.
pub fn plain(run: &[Inline<'_>]) -> String {
    let mut builder = Builder::new();
    write(run, builder.start("title"));
    builder.finish().node().text().into_owned()
}
