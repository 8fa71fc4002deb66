//! `idgen`: gives elements that have no id one made from their title.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use sylvan_sitemap::{Config, Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Edit, XPath, java};

pub struct IdGenerator {
    elements: String,
    id: String,
    attribute: String,
}

impl IdGenerator {
    pub fn new(config: &Config) -> Result<Self> {
        let required = |name| {
            config.owned(name).ok_or_else(|| {
                config.error(format!("this transformer needs an XPath in `<{name}>`"))
            })
        };
        Ok(Self {
            elements: required("element")?,
            id: required("id")?,
            attribute: config.value("id-attr").unwrap_or("id").to_owned(),
        })
    }
}

impl Transformer for IdGenerator {
    fn transform(&self, input: Tree, _: &Step, _: &Request) -> Result<Tree> {
        let (mut document, mut xpath, mut ids) =
            (Arc::unwrap_or_clone(input), XPath::new(), HashMap::new());
        let mut taken: HashSet<String> = document
            .node()
            .descendants()
            .filter_map(|node| node.attribute(&self.attribute))
            .map(String::from)
            .collect();
        for (index, element) in
            xpath.select(&self.elements, document.node())?.into_iter().enumerate()
        {
            if element.attribute(&self.attribute).is_none() {
                let title = xpath.evaluate(&self.id, element)?.first_text().unwrap_or_default();
                let mut id = java::url_encode(title.trim_matches(|c| c <= ' '));
                if taken.contains(&id) {
                    // The look of what Xalan's `generate-id()` added here.
                    id += &format!("-N{:X}", 0x10000 + index);
                }
                taken.insert(id.clone());
                ids.insert(element.id(), id);
            }
        }
        document.edit(|element| {
            Ok::<_, Error>(
                ids.remove(&element.id())
                    .map_or(Edit::Keep, |id| Edit::Set(vec![(self.attribute.clone(), id)])),
            )
        })?;
        Ok(Arc::new(document))
    }
}
