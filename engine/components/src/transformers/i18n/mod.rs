//! `i18n`: replaces `i18n:text` and its kin with messages from catalogues.

mod catalogue;
mod format;

use crate::locale::Locale;
use catalogue::{Catalogue, Messages};
use std::sync::Arc;
use sylvan_sitemap::{Config, Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Document, Kind, Node};

const NAMESPACES: [&str; 2] =
    ["http://apache.org/cocoon/i18n/2.1", "http://apache.org/cocoon/i18n/2.0"];

fn is_i18n(node: Node<'_>) -> bool {
    NAMESPACES.contains(&node.namespace())
}

/// Cocoon takes these with and without the prefix.
fn setting<'a>(element: Node<'a>, name: &str) -> Option<std::borrow::Cow<'a, str>> {
    element.attributes().find(|attribute| attribute.local() == name).map(Node::text)
}

pub struct I18n {
    catalogues: Vec<Catalogue>,
    default: String,
    untranslated: Option<String>,
}

impl I18n {
    pub fn new(config: &Config) -> Result<Self> {
        let (catalogues, default) =
            match (config.child("catalogues"), config.value("catalogue-name")) {
                (Some(list), _) => (
                    list.all("catalogue").map(Catalogue::new).collect::<Result<_>>()?,
                    list.required("default")?,
                ),
                (None, Some(name)) => (
                    vec![Catalogue::at(
                        "default",
                        name,
                        config.value("catalogue-location").into_iter(),
                    )?],
                    "default",
                ),
                (None, None) => {
                    return Err(config.error("the i18n transformer needs `<catalogues>`"));
                }
            };
        Ok(Self {
            catalogues,
            default: default.to_owned(),
            untranslated: config.owned("untranslated-text"),
        })
    }
}

impl Transformer for I18n {
    fn transform(&self, input: Tree, step: &Step, request: &Request) -> Result<Tree> {
        if !input.node().descendants().any(|node| is_i18n(node) || node.attributes().any(is_i18n)) {
            return Ok(input);
        }
        let given = step.parameters.get("locale").filter(|locale| !locale.is_empty());
        let mut translator = Translator {
            catalogues: self.catalogues.iter().map(|catalogue| (catalogue, None)).collect(),
            default: step.parameters.get("default-catalogue-id").unwrap_or(&self.default),
            untranslated: step.parameters.get("untranslated-text").or(self.untranslated.as_deref()),
            locale: given.map_or_else(|| Locale::accepted(request).remove(0), Locale::parse),
            request,
        };
        let mut document = translator.content(input.node())?;
        document.set_url(input.url());
        Ok(Arc::new(document))
    }
}

struct Translator<'a> {
    /// Each with its messages, once they are needed.
    catalogues: Vec<(&'a Catalogue, Option<Arc<Messages>>)>,
    default: &'a str,
    untranslated: Option<&'a str>,
    locale: Locale,
    request: &'a Request,
}

impl Translator<'_> {
    fn content(&mut self, parent: Node<'_>) -> Result<Document> {
        let mut out = Builder::new();
        self.children(&mut out, parent)?;
        Ok(out.finish())
    }

    fn children(&mut self, out: &mut Builder, parent: Node<'_>) -> Result<()> {
        parent.children().try_for_each(|child| self.node(out, child))
    }

    fn node(&mut self, out: &mut Builder, node: Node<'_>) -> Result<()> {
        if !node.is_element() {
            out.copy(node);
            return Ok(());
        }
        if !is_i18n(node) {
            return self.plain_element(out, node);
        }
        match node.local() {
            "text" => self.text(out, node),
            "translate" => self.translate(out, node),
            "choose" => node
                .elements()
                .find(|branch| self.applies(*branch))
                .map_or(Ok(()), |branch| self.children(out, branch)),
            "if" if !self.applies(node) => Ok(()),
            "if" => self.children(out, node),
            kind => self.formatted(out, kind, node),
        }
    }

    fn formatted(&mut self, out: &mut Builder, kind: &str, element: Node<'_>) -> Result<()> {
        match format::format(kind, element, &self.locale.language, self.request)? {
            Some(text) => _ = out.text(&text),
            None => self.children(out, element)?,
        }
        Ok(())
    }

    fn applies(&self, branch: Node<'_>) -> bool {
        setting(branch, "locale")
            .is_none_or(|locale| locale == "*" || self.locale.to_string().starts_with(&*locale))
    }

    /// `i18n:attr` lists the attributes whose values are keys.
    fn plain_element(&mut self, out: &mut Builder, element: Node<'_>) -> Result<()> {
        let listed = element
            .attributes()
            .find(|a| is_i18n(*a) && a.local() == "attr")
            .map(Node::text)
            .unwrap_or_default();
        out.start(element.name());
        for (prefix, namespace) in
            element.declarations().filter(|(_, namespace)| !NAMESPACES.contains(namespace))
        {
            out.declare(prefix, namespace);
        }
        for attribute in element.attributes().filter(|attribute| !is_i18n(*attribute)) {
            let value = attribute.text();
            if listed.split_whitespace().any(|name| name == attribute.name().to_string()) {
                let named = value.split_once(':').filter(|(id, _)| {
                    self.catalogues.iter().any(|(catalogue, _)| catalogue.id == *id)
                });
                let (id, key) = named.unwrap_or((self.default, &value));
                let messages = self.messages(id)?;
                out.attribute(
                    attribute.name(),
                    &messages.get(key).map_or(self.untranslated.unwrap_or(key).into(), |message| {
                        message.node().text()
                    }),
                );
            } else {
                out.attribute(attribute.name(), &value);
            }
        }
        self.children(out, element)?;
        out.end();
        Ok(())
    }

    fn text(&mut self, out: &mut Builder, element: Node<'_>) -> Result<()> {
        let messages =
            self.messages(setting(element, "catalogue").as_deref().unwrap_or(self.default))?;
        let (key, content) = (setting(element, "key"), element.text());
        let fallback = self.untranslated.filter(|_| key.is_none() || content.trim().is_empty());
        match (messages.get(key.as_deref().unwrap_or(content.trim())), fallback) {
            (Some(message), _) => _ = out.copy(message.node()),
            (None, Some(untranslated)) => _ = out.text(untranslated),
            (None, None) if element.first_child().is_none() => {
                _ = out.text(&key.unwrap_or_default())
            }
            (None, None) => self.children(out, element)?,
        }
        Ok(())
    }

    /// A text in which `{0}` or `{name}` stands for an `i18n:param`.
    fn translate(&mut self, out: &mut Builder, element: Node<'_>) -> Result<()> {
        let (mut text, mut parameters) = (Builder::new(), Vec::new());
        for child in element.children() {
            if is_i18n(child) && child.local() == "param" {
                let mut value = Builder::new();
                self.formatted(&mut value, &child.attribute("type").unwrap_or_default(), child)?;
                parameters.push((
                    setting(child, "name").map_or(parameters.len().to_string(), String::from),
                    value.finish(),
                ));
            } else if child.is_element() || !child.text().trim().is_empty() {
                self.node(&mut text, child)?;
            }
        }
        text.finish().node().children().for_each(|node| substitute(out, node, &parameters));
        Ok(())
    }

    fn messages(&mut self, id: &str) -> Result<Arc<Messages>> {
        let Some((catalogue, loaded)) =
            self.catalogues.iter_mut().find(|(catalogue, _)| catalogue.id == id)
        else {
            self.request.warn(Error::new(format!(
                "no i18n catalogue has the id `{id}`, so its texts stay as they are"
            )));
            return Ok(Arc::default());
        };
        Ok(match loaded {
            Some(messages) => messages.clone(),
            None => loaded.insert(catalogue.messages(&self.locale, self.request)?).clone(),
        })
    }
}

fn substitute(out: &mut Builder, node: Node<'_>, parameters: &[(String, Document)]) {
    if node.is_element() {
        out.start_copy(node);
        node.children().for_each(|child| substitute(out, child, parameters));
        out.end();
    } else if node.kind() == Kind::Text {
        let text = node.text();
        let mut rest = &*text;
        while let Some((before, (name, after))) =
            rest.split_once('{').and_then(|(before, inner)| Some((before, inner.split_once('}')?)))
        {
            out.text(before);
            parameters
                .iter()
                .filter(|(each, _)| each == name)
                .for_each(|(_, value)| _ = out.copy(value.node()));
            rest = after;
        }
        out.text(rest);
    }
}
