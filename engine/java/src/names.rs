//! What a name stands for: Java's rules of scope, as far as the source roots reach.

use crate::index::{Index, PACKAGE_INFO, join};
use crate::model::{Declaration, Member, Unit, erased};
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use sylvan_sitemap::{Request, SourceUri};

#[derive(Clone, Copy)]
pub struct Class<'a> {
    pub unit: &'a Unit,
    pub declaration: &'a Declaration,
}

impl<'a> Class<'a> {
    pub fn top_level(unit: &'a Unit) -> impl Iterator<Item = Self> {
        let outermost = unit.classes.iter().filter(|declaration| declaration.outer.is_none());
        outermost.map(move |declaration| Self { unit, declaration })
    }

    pub fn name(self) -> String {
        join(&self.unit.package, &self.declaration.local_name)
    }

    /// Such as `java/util/Map.Entry`.
    pub fn path(self) -> String {
        folder(&self.unit.package) + &self.declaration.local_name
    }

    pub fn outer(self) -> Option<Self> {
        Some(Self { declaration: &self.unit.classes[self.declaration.outer?], ..self })
    }

    pub fn inner(self) -> impl Iterator<Item = Self> {
        let at = move |number: &usize| Self { declaration: &self.unit.classes[*number], ..self };
        self.declaration.inner.iter().map(at)
    }

    pub fn scope(self) -> Scope<'a> {
        Scope { unit: self.unit, class: Some(self), member: None }
    }

    fn is_named(self, name: &str) -> bool {
        self.declaration.header.name == name
    }

    fn id(self) -> *const Declaration {
        self.declaration
    }
}

/// A package's folder, with a slash after it.
pub fn folder(package: &str) -> String {
    package.split_terminator('.').flat_map(|name| [name, "/"]).collect()
}

/// Where a name is written.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub unit: &'a Unit,
    pub class: Option<Class<'a>>,
    pub member: Option<&'a Member>,
}

impl<'a> Scope<'a> {
    pub fn of_file(unit: &'a Unit) -> Self {
        Self { unit, class: None, member: None }
    }

    /// The classes around the name, from the innermost.
    fn classes(self) -> impl Iterator<Item = Class<'a>> {
        std::iter::successors(self.class, |class| class.outer())
    }

    fn is_type_variable(self, name: &str) -> bool {
        let headers = self.classes().map(|class| &class.declaration.header);
        headers.chain(self.member.map(|m| &m.header)).any(|h| h.has_type_parameter(name))
    }

    /// The full name of a class that is imported by name.
    pub fn imported(self, name: &str) -> Option<&'a str> {
        let mut imports = self.unit.imports.iter().map(String::as_str);
        imports.find(|import| import.rsplit('.').next() == Some(name))
    }
}

/// What a reference leads to.
#[derive(Clone, Copy)]
pub enum Target<'a> {
    Package(&'a str),
    Class(Class<'a>),
    Member(Class<'a>, &'a Member),
}

impl Target<'_> {
    pub fn name(self) -> String {
        match self {
            Self::Package(name) => name.to_owned(),
            Self::Class(class) | Self::Member(class, _) => class.name(),
        }
    }

    /// Its page, without an extension.
    pub fn path(self) -> String {
        match self {
            Self::Package(name) => folder(name) + "package-summary",
            Self::Class(class) | Self::Member(class, _) => class.path(),
        }
    }
}

pub struct Names<'a> {
    pub index: &'a Index,
    pub request: &'a Request,
    ancestors: RefCell<HashMap<*const Declaration, Rc<[Class<'a>]>>>,
}

impl<'a> Names<'a> {
    pub fn new(index: &'a Index, request: &'a Request) -> Self {
        Self { index, request, ancestors: RefCell::default() }
    }

    pub fn unit(&self, package: &str, file: &str) -> Option<&'a Unit> {
        Some(self.index.packages.get(package)?.files.get(file)?.unit(package, self.request))
    }

    /// The outermost classes of a package, by name.
    pub fn classes_of(&self, package: &str) -> Vec<Class<'a>> {
        let files = self.index.packages.get(package).into_iter().flat_map(|found| &found.files);
        let units = files.filter(|(name, _)| *name != PACKAGE_INFO);
        let mut classes: Vec<_> = units
            .flat_map(|(_, file)| Class::top_level(file.unit(package, self.request)))
            .collect();
        classes.sort_by_key(|class| &class.declaration.local_name);
        classes.dedup_by_key(|class| &class.declaration.local_name);
        classes
    }

    fn in_own_file(&self, package: &str, name: &str) -> Option<Class<'a>> {
        Class::top_level(self.unit(package, name)?).find(|class| class.is_named(name))
    }

    /// The class with this full name, which `first` finds the outermost class of.
    fn qualified(
        &self,
        name: &str,
        first: impl Fn(&str, &str) -> Option<Class<'a>>,
    ) -> Option<Class<'a>> {
        let splits = name.match_indices('.').map(|(at, _)| (&name[..at], &name[at + 1..]));
        splits.chain([("", name)]).find_map(|(package, local)| {
            let mut parts = local.split('.');
            let outermost = first(package, parts.next()?)?;
            parts.try_fold(outermost, |class, part| self.member_class(class, part))
        })
    }

    fn by_file_name(&self, name: &str) -> Option<Class<'a>> {
        self.qualified(name, |package, name| self.in_own_file(package, name))
    }

    /// What a full name stands for: a package, a class, or after `#` a member.
    pub fn absolute(&self, reference: &str) -> Option<Target<'a>> {
        let (name, member) = reference.split_once('#').unwrap_or((reference, ""));
        if let Some(package) = self.package(name) {
            return Some(package);
        }
        // A class may be in a file of another name, but finding that out takes the whole package.
        let class = self.by_file_name(name).or_else(|| {
            self.qualified(name, |package, name| {
                self.classes_of(package).into_iter().find(|class| class.is_named(name))
            })
        })?;
        self.member(class, member).or(Some(Target::Class(class)))
    }

    /// The class or package whose [`Target::path`] this is.
    pub fn page(&self, path: &str) -> Option<Target<'a>> {
        let name = path.strip_suffix("/package-summary").unwrap_or(path).replace('/', ".");
        // No class has a hyphen, and the name of a view is not worth reading a package for.
        self.absolute(Some(&name).filter(|name| !name.contains('-'))?)
            .filter(|target| target.path() == path)
    }

    /// The file at a path such as `org/example/doc-files/plan.png`.
    pub fn doc_file(&self, path: &str) -> Option<SourceUri> {
        let (above, file) = path.split_at(path.find("doc-files/")?);
        let package = above.trim_end_matches('/').replace('/', ".");
        let is_inside = folder(&package) == above && !file.contains("..");
        self.index.packages.get(&package).filter(|_| is_inside)?.resource(file, self.request)
    }

    fn package(&self, name: &str) -> Option<Target<'a>> {
        let (name, _) = self.index.packages.get_key_value(name).filter(|_| !name.is_empty())?;
        Some(Target::Package(name))
    }

    /// What `{@link reference}` stands for. An unknown member gives its class.
    pub fn reference(&self, reference: &str, scope: Scope<'a>) -> Option<Target<'a>> {
        let (name, member) = reference.split_once('#').unwrap_or((reference, ""));
        let name = erased(name.rsplit('/').next().unwrap_or(name));
        if name.is_empty() {
            return scope.classes().find_map(|class| self.member(class, member));
        }
        match self.class(&name, scope) {
            Some(class) => self.member(class, member).or(Some(Target::Class(class))),
            None => self.package(&name).or_else(|| self.member(scope.class?, reference)),
        }
    }

    pub fn class(&self, name: &str, scope: Scope<'a>) -> Option<Class<'a>> {
        let mut parts = name.split('.');
        match self.simple(parts.next()?, scope) {
            Some(first) => parts.try_fold(first, |class, part| self.member_class(class, part)),
            None if name.contains('.') => self.by_file_name(name),
            None => None,
        }
    }

    fn simple(&self, name: &str, scope: Scope<'a>) -> Option<Class<'a>> {
        if scope.is_type_variable(name) {
            return None;
        }
        let near = scope.classes().find_map(|class| self.member_class(class, name));
        let near = near.or_else(|| Class::top_level(scope.unit).find(|class| class.is_named(name)));
        if near.is_some() {
            return near;
        }
        if let Some(import) = scope.imported(name) {
            return self.by_file_name(import);
        }
        let on_demand = scope.unit.imports.iter().filter_map(|import| import.strip_suffix(".*"));
        let mut places = [&*scope.unit.package].into_iter().chain(on_demand).chain(["java.lang"]);
        places.find_map(|place| self.by_file_name(&join(place, name)))
    }

    /// A class inside `class`, or inside one that it inherits from.
    fn member_class(&self, class: Class<'a>, name: &str) -> Option<Class<'a>> {
        class.inner().find(|inner| inner.is_named(name)).or_else(|| {
            let ancestors = self.ancestors(class);
            let mut inherited = ancestors.iter().flat_map(|ancestor| ancestor.inner());
            inherited.find(|c| c.is_named(name) && c.declaration.header.access != "private")
        })
    }

    /// All that a class extends or implements, each once, superclasses before interfaces.
    pub fn ancestors(&self, class: Class<'a>) -> Rc<[Class<'a>]> {
        if let Some(known) = self.ancestors.borrow().get(&class.id()) {
            return known.clone();
        }
        // A class that inherits from itself meets this entry.
        self.ancestors.borrow_mut().insert(class.id(), Rc::default());
        let scope = Scope { class: class.outer(), ..class.scope() };
        let written = class.declaration.extends.iter().chain(&class.declaration.implements);
        let mut all: Vec<Class<'a>> = Vec::new();
        for parent in written.filter_map(|name| self.class(&erased(name), scope)) {
            for each in [parent].iter().chain(&*self.ancestors(parent)) {
                if each.id() != class.id() && all.iter().all(|seen| seen.id() != each.id()) {
                    all.push(*each);
                }
            }
        }
        all.sort_by_key(|each| each.declaration.kind == "interface");
        let all: Rc<[_]> = all.into();
        self.ancestors.borrow_mut().insert(class.id(), all.clone());
        all
    }

    /// The member that `name` or `name(Type, Type)` stands for, in a class or its ancestors.
    fn member(&self, class: Class<'a>, reference: &str) -> Option<Target<'a>> {
        let (name, list) = reference.split_once('(').map_or((reference, None), |(name, list)| {
            (name, Some(without_arguments(list.trim_end_matches(')'))))
        });
        let types: Option<Vec<_>> = list.as_ref().map(|list| {
            list.split(',').filter_map(|each| each.split_whitespace().next()).map(plain).collect()
        });
        let ancestors = self.ancestors(class);
        let candidates = [&class].into_iter().chain(&*ancestors).flat_map(|class| {
            let named = class.declaration.members.iter().filter(|each| each.header.name == name);
            named.map(|member| (*class, member))
        });
        let distance = |(class, member): (Class<'a>, &'a Member)| match &types {
            None => Some(usize::from(member.is_callable())),
            Some(types) => mismatches(Scope { member: Some(member), ..class.scope() }, types),
        };
        let fitting = candidates.filter_map(|each| Some((distance(each)?, each)));
        let (_, (class, member)) = fitting.min_by_key(|(distance, _)| *distance)?;
        Some(Target::Member(class, member))
    }

    /// The methods that the method of `scope` overrides, from the nearest.
    pub fn overridden(&self, scope: Scope<'a>) -> Vec<Scope<'a>> {
        let can_override = |member: &Member| {
            member.kind == "method"
                && !member.header.modifiers.iter().any(|m| m == "static" || m == "private")
        };
        let (Some(class), Some(method)) = (scope.class, scope.member.filter(|m| can_override(m)))
        else {
            return Vec::new();
        };
        let types: Vec<_> = method.parameters.iter().map(|each| plain(&each.type_name)).collect();
        let in_class = |ancestor: &Class<'a>| {
            let members = ancestor.declaration.members.iter();
            let named = members.filter(|m| m.header.name == method.header.name && can_override(m));
            named
                .map(|member| Scope { member: Some(member), ..ancestor.scope() })
                .find(|other| mismatches(*other, &types) == Some(0))
        };
        self.ancestors(class).iter().filter_map(in_class).collect()
    }
}

/// How many parameters of the member of `scope` are not of these types; `None` if their number
/// differs. A type variable stands for any type that is not primitive.
fn mismatches(scope: Scope<'_>, types: &[String]) -> Option<usize> {
    let member = scope.member.filter(|m| m.is_callable() && m.parameters.len() == types.len())?;
    let differs = |(own, other): &(String, &String)| {
        let (element, dimensions) = own.split_at(own.find('[').unwrap_or(own.len()));
        let stands_for_it = scope.is_type_variable(element)
            && other.starts_with(char::is_uppercase)
            && other.matches('[').count() == dimensions.matches('[').count();
        own != *other && !stands_for_it
    };
    Some(member.parameters.iter().map(|p| plain(&p.type_name)).zip(types).filter(differs).count())
}

/// `List[]` for `java.util.List<T>...`.
fn plain(type_name: &str) -> String {
    let erased = erased(type_name).replace("...", "[]");
    erased.rsplit('.').next().unwrap_or("").to_owned()
}

fn without_arguments(types: &str) -> String {
    let mut depth = 0;
    let outside = |c: &char| {
        depth += i32::from(*c == '<') - i32::from(*c == '>');
        depth <= 0 && *c != '>'
    };
    types.chars().filter(outside).collect()
}
