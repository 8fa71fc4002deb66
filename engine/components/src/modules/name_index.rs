//! Answers `/site//guide/setup/@href` without a walk through the whole linkmap.

use std::collections::HashMap;
use sylvan_xml::{Document, Name};

/// `/above…//below…/@attribute`, with nothing but names in it.
pub struct NamePath<'a> {
    above: Vec<&'a str>,
    below: Vec<&'a str>,
    attribute: &'a str,
}

impl<'a> NamePath<'a> {
    pub fn parse(expression: &'a str) -> Option<Self> {
        let (path, attribute) = expression.strip_prefix('/')?.rsplit_once("/@")?;
        let (above, below) = path.split_once("//")?;
        let (above, below): (Vec<_>, Vec<_>) =
            (above.split('/').collect(), below.split('/').collect());
        let plain = above.iter().chain(&below).chain([&attribute]).all(|name| Name::is_valid(name));
        plain.then_some(Self { above, below, attribute })
    }
}

/// The elements of a document, in document order.
pub struct NameIndex {
    elements: Vec<Element>,
    by_name: HashMap<String, Vec<usize>>,
}

struct Element {
    /// Empty if the element has a namespace, as no plain name then selects it.
    name: String,
    parent: Option<usize>,
    attributes: Vec<(String, String)>,
}

impl NameIndex {
    pub fn new(document: &Document) -> Self {
        let (mut index, mut numbers) =
            (Self { elements: Vec::new(), by_name: HashMap::new() }, HashMap::new());
        for (number, node) in
            document.node().descendants().filter(|node| node.is_element()).enumerate()
        {
            numbers.insert(node.id(), number);
            let name = if node.namespace().is_empty() { node.local() } else { "" }.to_owned();
            index.by_name.entry(name.clone()).or_default().push(number);
            index.elements.push(Element {
                name,
                parent: node.parent().and_then(|parent| numbers.get(&parent.id()).copied()),
                attributes: node
                    .attributes()
                    .map(|a| (a.name().to_string(), a.text().trim().to_owned()))
                    .collect(),
            });
        }
        index
    }

    /// What [`super::xml_file::evaluate`] gives for the path.
    pub fn find(&self, path: &NamePath<'_>) -> Option<&str> {
        let found = self.by_name.get(*path.below.last()?)?.iter().filter_map(|&number| {
            let (_, value) =
                self.elements[number].attributes.iter().find(|(name, _)| name == path.attribute)?;
            let mut line: Vec<_> =
                std::iter::successors(Some(number), |at| self.elements[*at].parent).collect();
            line.reverse();
            let split = line
                .len()
                .checked_sub(path.below.len())
                .filter(|split| *split >= path.above.len())?;
            let named = |numbers: &[usize], names: &[&str]| {
                numbers.iter().zip(names).all(|(at, name)| self.elements[*at].name == *name)
            };
            (named(&line, &path.above) && named(&line[split..], &path.below))
                .then(|| ((line[split - 1], number), value.as_str()))
        });
        found.min().map(|(_, value)| value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use sylvan_xml::Builder;

    const NAMES: [&str; 4] = ["site", "a", "b", "c.d"];

    /// Each step ends some elements and starts one, which may have an `href`.
    fn linkmap(steps: &[(usize, usize, bool)]) -> Document {
        let (mut builder, mut depth) = (Builder::new(), 0);
        builder.start("site");
        for (number, &(ends, name, has_href)) in steps.iter().enumerate() {
            (0..ends.min(depth)).for_each(|_| _ = builder.end());
            depth = depth - ends.min(depth) + 1;
            builder.start(NAMES[name]);
            if has_href {
                builder.attribute("href", &format!("{number}.html"));
            }
        }
        builder.finish()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_index_agrees_with_xpath(
            steps in prop::collection::vec((0..3_usize, 0..4_usize, any::<bool>()), 0..60),
            expression in r"/site(/a|/b)?//(a|b|c\.d|site)(/a|/b){0,2}/@href",
        ) {
            let document = linkmap(&steps);
            let indexed = NameIndex::new(&document).find(&NamePath::parse(&expression).unwrap()).map(str::to_owned);
            prop_assert_eq!(indexed, crate::modules::xml_file::evaluate(&expression, &document).unwrap());
        }
    }
}
