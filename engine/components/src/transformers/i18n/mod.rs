//! `i18n`: replaces `i18n:text` and its kin with messages from catalogues.

mod catalogue;
mod format;
mod number;

use crate::locale::Locale;
use catalogue::{Catalogue, Messages};
use std::borrow::Cow;
use std::sync::Arc;
use sylvan_sitemap::{Config, Error, Request, Result, Step, Transformer, Tree};
use sylvan_xml::{Builder, Document, Edit, Kind, Node};

const NAMESPACES: [&str; 2] =
    ["http://apache.org/cocoon/i18n/2.1", "http://apache.org/cocoon/i18n/2.0"];

fn is_i18n(node: Node<'_>) -> bool {
    NAMESPACES.contains(&node.namespace())
}

/// Cocoon takes these with and without the prefix.
fn setting<'a>(element: Node<'a>, name: &str) -> Option<Cow<'a, str>> {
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
        let mut document = Arc::unwrap_or_clone(input);
        document.edit(|element| translator.edit(element))?;
        document.remove_namespaces(|namespace| NAMESPACES.contains(&namespace));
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
    fn edit(&mut self, element: Node<'_>) -> Result<Edit> {
        if is_i18n(element) {
            let mut out = Builder::new();
            self.node(&mut out, element)?;
            return Ok(Edit::Replace(out.finish()));
        }
        let mut changes = Vec::new();
        if element.attributes().any(is_i18n) {
            for attribute in element.attributes().filter(|attribute| !is_i18n(*attribute)) {
                let value = self.attribute(element, attribute)?;
                if value != attribute.text() {
                    changes.push((attribute.name().to_string(), value.into_owned()));
                }
            }
        }
        Ok(Edit::Set(changes))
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
        setting(branch, "locale").is_none_or(|locale| self.locale.to_string().starts_with(&*locale))
    }

    fn plain_element(&mut self, out: &mut Builder, element: Node<'_>) -> Result<()> {
        out.start(element.name());
        for (prefix, namespace) in
            element.declarations().filter(|(_, namespace)| !NAMESPACES.contains(namespace))
        {
            out.declare(prefix, namespace);
        }
        for attribute in element.attributes().filter(|attribute| !is_i18n(*attribute)) {
            out.attribute(attribute.name(), &self.attribute(element, attribute)?);
        }
        self.children(out, element)?;
        out.end();
        Ok(())
    }

    /// `i18n:attr` lists the attributes that are keys, and `i18n:expr` those that have `{key}` in them.
    fn attribute<'n>(&mut self, element: Node<'_>, attribute: Node<'n>) -> Result<Cow<'n, str>> {
        let is_in = |list| {
            let list = element.attributes().find(|a| is_i18n(*a) && a.local() == list);
            list.is_some_and(|list| {
                list.text().split_whitespace().any(|name| name == attribute.name().to_string())
            })
        };
        let mut value = attribute.text();
        if is_in("attr") {
            value = self.plain_message(&value)?.into();
        }
        if is_in("expr") {
            let (mut filled, mut rest) = (String::new(), &*value);
            while let Some((before, key, after)) = braces(rest) {
                filled.extend([before, &self.plain_message(key)?]);
                rest = after;
            }
            value = (filled + rest).into();
        }
        Ok(value)
    }

    /// The text of the message that `KEY` or `CATALOGUE:KEY` names.
    fn plain_message(&mut self, name: &str) -> Result<String> {
        let is_known = |id| self.catalogues.iter().any(|(catalogue, _)| catalogue.id == id);
        let named = name.split_once(':').filter(|(id, _)| is_known(*id));
        let (id, key) = named.unwrap_or((self.default, name));
        let message = self.messages(id)?.get(key).map(|message| message.node().text().into_owned());
        Ok(message.unwrap_or_else(|| self.untranslated.unwrap_or(name).to_owned()))
    }

    /// With no `key` the content is the key, white space and all. It stays if there is no message.
    fn text(&mut self, out: &mut Builder, element: Node<'_>) -> Result<()> {
        let messages =
            self.messages(setting(element, "catalogue").as_deref().unwrap_or(self.default))?;
        let key = setting(element, "key");
        let fallback =
            self.untranslated.filter(|_| key.is_some() && element.first_child().is_none());
        match (messages.get(&*key.unwrap_or_else(|| element.text())), fallback) {
            (Some(message), _) => _ = out.copy(message.node()),
            (None, Some(untranslated)) => _ = out.text(untranslated),
            (None, None) => self.children(out, element)?,
        }
        Ok(())
    }

    /// A text in which `{0}` or `{name}` stands for an `i18n:param`.
    fn translate(&mut self, out: &mut Builder, element: Node<'_>) -> Result<()> {
        let (mut text, mut parameters, mut numbers) = (Builder::new(), Vec::new(), 0..);
        for child in element.children() {
            if is_i18n(child) && child.local() == "param" {
                let mut value = Builder::new();
                self.formatted(&mut value, &child.attribute("type").unwrap_or_default(), child)?;
                let name = setting(child, "name").map(String::from);
                parameters.extend(
                    name.or_else(|| numbers.next().map(|at: u32| at.to_string()))
                        .map(|name| (name, value.finish())),
                );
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
        while let Some((before, name, after)) = braces(rest) {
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

/// What stands before the first `{`, inside the braces, and after them.
fn braces(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once('{')?;
    rest.split_once('}').map(|(inside, after)| (before, inside, after))
}
