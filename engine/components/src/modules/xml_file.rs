//! `linkmap` and `skinconf`: the name is an XPath into the document that `file` names.

use super::name_index::{NameIndex, NamePath};
use sylvan_sitemap::{Config, InputModule, Request, Result};
use sylvan_xml::{Document, XPath};

pub struct XmlFile(pub Config);

impl InputModule for XmlFile {
    fn value(
        &self,
        name: &str,
        config: Option<&Config>,
        request: &Request,
    ) -> Result<Option<String>> {
        let file = config.and_then(|config| config.child("file")).or(self.0.child("file"));
        let source = request.resolve(
            file.ok_or_else(|| self.0.error("this module needs `<file src=\"…\"/>`"))?
                .required("src")?,
        )?;
        match NamePath::parse(name) {
            Some(path) => {
                let index = request.cached(&request.key_of(&source), |request| {
                    Ok(NameIndex::new(&*request.tree(&source)?))
                })?;
                Ok(index.find(&path).map(str::to_owned))
            }
            None => evaluate(name, &*request.tree(&source)?),
        }
    }
}

/// Cocoon used JXPath, whose first result for `A//B` is not the first in document order: it is the
/// one whose parent comes first. So `site:index` is the top `index`, wherever that stands.
pub(super) fn evaluate(expression: &str, document: &Document) -> Result<Option<String>> {
    let is_path = |text: &str| !text.contains(['[', '(', '|', ' ']);
    let ordered = expression.split_once("//").filter(|(start, _)| is_path(start));
    let ordered = ordered
        .map(|(start, rest)| format!("({start}/descendant-or-self::node()[{rest}])[1]/{rest}"));
    let mut xpath = XPath::new();
    let value = xpath.evaluate(expression, document.node())?;
    let first = ordered.and_then(|ordered| xpath.evaluate(&ordered, document.node()).ok());
    Ok(first.unwrap_or(value).first_text().map(|text| text.trim().to_owned()))
}
