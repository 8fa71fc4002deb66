//! `skinconf`: gives each `color` the lighter, darker, text and link colours that it lacks.

use std::sync::Arc;
use sylvan_sitemap::{Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::Edit;

/// How `java.awt.Color` darkens.
const FACTOR: f64 = 0.7;

pub struct Skinconf;

impl Transformer for Skinconf {
    fn transform(&self, input: Tree, _: &Step, request: &Request) -> Result<Tree> {
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| {
            if element.local() != "color" {
                return Ok::<_, Error>(Edit::Keep);
            }
            let value = element.attribute("value").unwrap_or("#dd0000".into());
            let Some(rgb) = parse(&value) else {
                request.warn(
                    Error::new(format!("the colour `{value}` in skinconf.xml gets no shades"))
                        .with_help("write it as `#rrggbb`"),
                );
                return Ok(Edit::Keep);
            };
            let dark = rgb.iter().all(|part| *part < 128);
            let [font, link, vlink, hlink] = if dark {
                ["#ffffff", "#7f7fff", "#4242a5", "#0037ff"]
            } else {
                ["#000000", "#0000ff", "#009999", "#6587ff"]
            };
            let (highlight, lowlight) =
                (hex(brighter(rgb)), hex(rgb.map(|part| (f64::from(part) * FACTOR) as u8)));
            let all = [
                ("value", &*value),
                ("highlight", &highlight),
                ("lowlight", &lowlight),
                ("font", font),
                ("link", link),
                ("vlink", vlink),
                ("hlink", hlink),
            ];
            let lacking = all.into_iter().filter(|(name, _)| element.attribute(name).is_none());
            Ok(Edit::Set(
                lacking.map(|(name, value)| (name.to_owned(), value.to_owned())).collect(),
            ))
        })?;
        Ok(Arc::new(document))
    }
}

fn parse(value: &str) -> Option<[u8; 3]> {
    let digits = value.trim().strip_prefix('#').or_else(|| value.strip_prefix("0x"))?;
    let long = if digits.len() == 3 {
        digits.chars().flat_map(|digit| [digit, digit]).collect()
    } else {
        digits.to_owned()
    };
    let [_, rgb @ ..] = u32::from_str_radix(&long, 16).ok()?.to_be_bytes();
    Some(rgb)
}

fn brighter(rgb: [u8; 3]) -> [u8; 3] {
    if rgb == [0; 3] {
        [3; 3]
    } else {
        rgb.map(|part| (f64::from(if part == 0 { 0 } else { part.max(3) }) / FACTOR) as u8)
    }
}

fn hex([red, green, blue]: [u8; 3]) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
