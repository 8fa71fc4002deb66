//! From the Java class names that sitemaps give to the components that do those jobs.

use crate::component::*;
use crate::{Config, Error, Result, SourceUri, nearest};
use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

type Factory = Box<dyn Fn(&Config) -> Result<Component> + Send + Sync>;

/// One of the component traits.
pub trait Role: Send + Sync + 'static {
    /// The element that declares such a component.
    const NAME: &str;
    fn wrap(component: Arc<Self>) -> Component;
    fn unwrap(component: &Component) -> Option<&Arc<Self>>;
}

macro_rules! roles {
    ($($role:ident $name:literal),*) => {
        pub enum Component { $($role(Arc<dyn $role>)),* }

        $(impl Role for dyn $role {
            const NAME: &str = $name;

            fn wrap(component: Arc<Self>) -> Component {
                Component::$role(component)
            }

            fn unwrap(component: &Component) -> Option<&Arc<Self>> {
                if let Component::$role(inner) = component { Some(inner) } else { None }
            }
        })*
    };
}

roles!(Generator "generator", Transformer "transformer", Serializer "serializer", Reader "reader", Matcher "matcher", Selector "selector", Action "action", InputModule "input module");

#[derive(Default)]
pub struct Registry {
    classes: HashMap<&'static str, Factory>,
    schemes: Vec<(&'static str, Box<dyn Scheme>)>,
    /// Parts of class names that we cannot supply, with what to use instead.
    advice: Vec<(&'static str, &'static str)>,
}

impl Registry {
    pub fn add<R: Role + ?Sized>(
        &mut self,
        class: &'static str,
        make: impl Fn(&Config) -> Result<Arc<R>> + Send + Sync + 'static,
    ) {
        self.classes.insert(class, Box::new(move |config| make(config).map(R::wrap)));
    }

    pub fn add_scheme(&mut self, name: &'static str, scheme: impl Scheme + 'static) {
        self.schemes.push((name, Box::new(scheme)));
    }

    /// The added scheme that a source is of, and its address there.
    pub(crate) fn scheme_of<'s>(&self, source: &'s SourceUri) -> Option<(&dyn Scheme, &'s str)> {
        let SourceUri::Remote(url) = source else { return None };
        let (name, address) = url.split_once(':')?;
        let (_, scheme) = self.schemes.iter().find(|(each, _)| *each == name)?;
        Some((&**scheme, address))
    }

    /// Whether a wildcard could carry a scheme from this path into a `src`, and so let the client
    /// choose the kind of source.
    pub(crate) fn names_scheme(&self, path: &str) -> bool {
        let names = || self.schemes.iter().map(|(name, _)| *name).chain(crate::source::SCHEMES);
        path.match_indices(':').any(|(at, _)| names().any(|name| path[..at].ends_with(name)))
    }

    pub fn advise(&mut self, part_of_name: &'static str, advice: &'static str) {
        self.advice.push((part_of_name, advice));
    }

    pub fn classes(&self) -> impl Iterator<Item = &'static str> {
        self.classes.keys().copied()
    }

    fn make(&self, class: &str, config: &Config) -> Result<Component> {
        let Some(factory) = self.classes.get(class) else {
            let advice = self
                .advice
                .iter()
                .find(|(part, _)| class.contains(part))
                .map(|(_, advice)| (*advice).to_owned());
            let help = advice
                .or_else(|| Some(format!("did you mean `{}`?", nearest(class, self.classes())?)));
            return Err(Error::new(format!(
                "sylvan runs no Java, and has no component for the class `{class}`"
            ))
            .with_help(help.unwrap_or_else(|| {
                "do its job in XSLT, or with a component from the reference".to_owned()
            })));
        };
        factory(config)
    }
}

/// A component's declaration. The component is made when a request first reaches it.
pub struct Declaration {
    pub config: Config,
    made: OnceLock<Result<Component>>,
}

impl Declaration {
    pub fn new(config: Config) -> Self {
        Self { config, made: OnceLock::new() }
    }

    pub fn class(&self) -> &str {
        self.config.attribute("src").or(self.config.attribute("class")).unwrap_or("").trim()
    }

    pub fn component<R: Role + ?Sized>(&self, registry: &Registry) -> Result<&Arc<R>> {
        match self.made.get_or_init(|| registry.make(self.class(), &self.config)) {
            Ok(made) => R::unwrap(made).ok_or_else(|| {
                self.config.error(format!("the class `{}` is no {}", self.class(), R::NAME))
            }),
            Err(error) => Err(error.clone().at(&self.config.place)),
        }
    }
}
