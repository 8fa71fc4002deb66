//! Walks a template, copies what is plain, and carries out the `jx:` instructions.

use super::syntax;
use super::value::{Scope, Value};
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;
use sylvan_sitemap::{Error, ErrorKind, Place, Request, Result, Tree, Values};
use sylvan_xml::{Builder, Document, Kind, Name, Node, NodeId, write};

const NAMESPACE: &str = "http://apache.org/cocoon/templates/jx/1.0";
const INSTRUCTIONS: [&str; 12] = [
    "attribute",
    "call",
    "choose",
    "comment",
    "evalBody",
    "forEach",
    "if",
    "import",
    "macro",
    "out",
    "set",
    "template",
];
/// Elements, macro calls and imports inside one another.
const MAX_DEPTH: usize = 500;
/// Rounds of loops, and nodes or lines' worth of text read and written, that one template may take.
const MAX_STEPS: usize = 1_000_000;
const BYTES_PER_STEP: usize = 64;

pub fn fill(template: &Tree, parameters: &Values, request: &Request) -> Result<Document> {
    let given = [
        ("parameters", Value::map(parameters.iter().map(|(name, text)| (name, Value::text(text))))),
        ("request", Value::Request(Rc::new(request.clone()))),
    ];
    let lacking = |names: [&'static str; 3]| names.map(|name| (name, Value::Unavailable(name)));
    let cocoon = given.clone().into_iter().chain(lacking(["context", "continuation", "session"]));
    let variables = given.into_iter().chain(lacking(["Packages", "java", "flowContext"]));
    let variables = variables.chain([("cocoon", Value::map(cocoon))]);
    let variables = variables.map(|(name, value)| (name.to_owned(), value)).collect();

    let mut filling =
        Filling { request, macros: HashMap::new(), out: Builder::new(), depth: 0, steps: 0 };
    let frame = Frame { template, call: None };
    filling.nodes(
        template.node().children(),
        frame,
        &mut Scope { variables, ..Scope::default() },
    )?;
    Ok(filling.out.finish())
}

/// Which template is being read, and for which call of a macro.
#[derive(Clone, Copy)]
struct Frame<'a> {
    template: &'a Tree,
    call: Option<(Node<'a>, &'a Frame<'a>)>,
}

struct Filling<'r> {
    request: &'r Request,
    /// By namespace and name: the template that defines each, and where.
    macros: HashMap<(String, String), (Tree, NodeId)>,
    out: Builder,
    depth: usize,
    steps: usize,
}

fn optional(element: Node<'_>, name: &str, scope: &Scope) -> Result<Option<Value>> {
    element.attribute(name).map(|text| syntax::value(&text, scope)).transpose()
}

fn required(element: Node<'_>, name: &str, scope: &Scope) -> Result<Value> {
    optional(element, name, scope)?
        .ok_or_else(|| Error::new(format!("`{}` needs a `{name}` attribute", element.name())))
}

fn flag(element: Node<'_>, name: &str) -> bool {
    element.attribute(name).is_some_and(|value| value.eq_ignore_ascii_case("true"))
}

impl Filling<'_> {
    fn nodes<'n>(
        &mut self,
        nodes: impl Iterator<Item = Node<'n>>,
        frame: Frame<'_>,
        scope: &mut Scope,
    ) -> Result<()> {
        self.depth += 1;
        self.count_step()?;
        for node in nodes {
            self.node(node, frame, scope).map_err(|error| {
                let line = node.line().or_else(|| node.parent()?.line());
                match self.request.source_of(frame.template) {
                    Some(source) => error.at(&Place::new(&source, line)),
                    None => error,
                }
            })?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn count_step(&mut self) -> Result<()> {
        self.steps += 1;
        let excess = match (self.depth > MAX_DEPTH, self.steps > MAX_STEPS) {
            (true, _) => format!("nests more than {MAX_DEPTH} levels deep"),
            (_, true) => format!("takes more than {MAX_STEPS} steps"),
            _ => return Ok(()),
        };
        Err(Error::new(format!("the template {excess}"))
            .with_help("look for a loop, macro or import that does not end"))
    }

    fn node(&mut self, node: Node<'_>, frame: Frame<'_>, scope: &mut Scope) -> Result<()> {
        self.count_step()?;
        match node.kind() {
            Kind::Text => {
                syntax::pieces(&node.text(), scope)?.iter().try_for_each(|v| self.write(v))?
            }
            Kind::Element if node.namespace() == NAMESPACE => {
                self.instruction(node, frame, scope)?
            }
            Kind::Element => self.element(node, frame, scope)?,
            // A template's comments are for its readers.
            Kind::Comment => {}
            _ => _ = self.out.copy(node),
        }
        Ok(())
    }

    fn write(&mut self, value: &Value) -> Result<()> {
        let text = self.counted(value)?;
        match value {
            Value::Nodes(tree) => {
                self.steps += tree.node().descendants().count();
                self.out.copy(tree.node())
            }
            _ => self.out.text(&text),
        };
        Ok(())
    }

    /// The text of a value that is about to be written.
    fn counted(&mut self, value: &Value) -> Result<String> {
        let text = value.to_string();
        self.steps += text.len() / BYTES_PER_STEP;
        self.count_step().map(|()| text)
    }

    fn element(&mut self, element: Node<'_>, frame: Frame<'_>, scope: &mut Scope) -> Result<()> {
        let key = (element.namespace().to_owned(), element.local().to_owned());
        if self.macros.contains_key(&key) {
            let argument =
                |a: Node<'_>| Ok((a.local().to_owned(), syntax::value(&a.text(), scope)?));
            let arguments = element.attributes().map(argument).collect::<Result<_>>()?;
            return self.call(&key, &arguments, element, frame, scope);
        }
        self.out.start_like(element);
        for attribute in element.attributes().filter(|each| each.namespace() != NAMESPACE) {
            let text = self.counted(&syntax::value(&attribute.text(), scope)?)?;
            self.out.attribute(attribute.name(), &text);
        }
        self.nodes(element.children(), frame, scope)?;
        self.out.end();
        Ok(())
    }

    fn instruction(&mut self, at: Node<'_>, frame: Frame<'_>, scope: &mut Scope) -> Result<()> {
        let macro_key = |name, scope: &Scope| -> Result<_> {
            let namespace = optional(at, "targetNamespace", scope)?.unwrap_or_default();
            Ok((namespace.to_string(), required(at, name, scope)?.to_string()))
        };
        match at.local() {
            "template" => self.nodes(at.children(), frame, scope)?,
            "if" if required(at, "test", scope)?.passes() => {
                self.nodes(at.children(), frame, scope)?
            }
            // The last is read by its `call`.
            "if" | "withParam" => {}
            "choose" => self.choose(at, frame, scope)?,
            "forEach" => self.repeat(at, frame, scope)?,
            "out" => self.output(at, scope)?,
            "set" => {
                let value = self.value_or_content(at, frame, scope)?;
                scope.variables.insert(required(at, "var", scope)?.to_string(), value);
            }
            "attribute" => {
                let name = required(at, "name", scope)?.to_string();
                if !Name::is_valid(&name) {
                    return Err(Error::new(format!("`{name}` cannot be an attribute's name")));
                }
                let value = self.value_or_content(at, frame, scope)?;
                let text = self.counted(&value)?;
                self.out.attribute(name.as_str(), &text);
            }
            "comment" => {
                let content = self.content(at, frame, scope)?;
                self.out
                    .comment(&content.node().children().map(write::to_string).collect::<String>());
            }
            "import" => {
                let source = self.request.resolve(&required(at, "uri", scope)?.to_string())?;
                let template = &self.request.tree(&source).map_err(|error| match error.kind() {
                    ErrorKind::NotFound => error.with_kind(ErrorKind::Other),
                    _ => error,
                })?;
                self.nodes(template.node().children(), Frame { template, ..frame }, scope)?;
            }
            "macro" => {
                _ = self.macros.insert(macro_key("name", scope)?, (frame.template.clone(), at.id()))
            }
            "call" => {
                let argument = |each| {
                    Ok((
                        required(each, "name", scope)?.to_string(),
                        required(each, "value", scope)?,
                    ))
                };
                let given = at.elements().filter(|each| each.is(NAMESPACE, "withParam"));
                let arguments = given.map(argument).collect::<Result<_>>()?;
                self.call(&macro_key("macro", scope)?, &arguments, at, frame, scope)?;
            }
            "evalBody" => {
                let outside = || Error::new(format!("`{}` must be inside a macro", at.name()));
                let (call, outer) = frame.call.ok_or_else(outside)?;
                self.nodes(call.children(), *outer, scope)?;
            }
            other => {
                return Err(Error::new(format!("`{}` cannot be carried out here", at.name()))
                    .suggest(other, INSTRUCTIONS));
            }
        }
        Ok(())
    }

    /// What the children of `parent` give, apart from the output.
    fn content(&mut self, parent: Node<'_>, frame: Frame<'_>, scope: &mut Scope) -> Result<Tree> {
        let outer = std::mem::take(&mut self.out);
        self.nodes(parent.children(), frame, scope)?;
        Ok(Arc::new(std::mem::replace(&mut self.out, outer).finish()))
    }

    fn value_or_content(&mut self, at: Node<'_>, frame: Frame, scope: &mut Scope) -> Result<Value> {
        optional(at, "value", scope)?
            .map_or_else(|| self.content(at, frame, scope).map(Value::Nodes), Ok)
    }

    fn output(&mut self, at: Node<'_>, scope: &Scope) -> Result<()> {
        let value = required(at, "value", scope)?;
        if !flag(at, "xmlize") || matches!(value, Value::Nodes(_)) {
            return self.write(&value);
        }
        let parsed = sylvan_xml::parse(self.counted(&value)?.as_bytes(), "", &sylvan_xml::NoLoader)
            .map_err(|error| Error::new(format!("`{value}` is not XML: {}", error.message)))?;
        let root = parsed.root().filter(|_| flag(at, "strip-root"));
        self.out.copy_children(root.unwrap_or(parsed.node()));
        Ok(())
    }

    fn choose(&mut self, at: Node<'_>, frame: Frame<'_>, scope: &mut Scope) -> Result<()> {
        for branch in at.elements().filter(|each| each.namespace() == NAMESPACE) {
            if branch.local() == "otherwise" || required(branch, "test", scope)?.passes() {
                return self.nodes(branch.children(), frame, scope);
            }
        }
        Ok(())
    }

    fn repeat(&mut self, at: Node<'_>, frame: Frame<'_>, scope: &Scope) -> Result<()> {
        let number = |name| -> Result<Option<usize>> {
            let Some(value) = optional(at, name, scope)? else { return Ok(None) };
            let wrong = || Error::new(format!("`{name}` must be a number, not `{value}`"));
            // Nothing comes before a negative `end`.
            Ok(Some((value.real().ok_or_else(wrong)? + f64::from(name == "end")) as usize))
        };
        let (begin, limit, step) = (number("begin")?, number("end")?, number("step")?.unwrap_or(1));
        let items: Option<Rc<[Value]>> = match optional(at, "items", scope)?
            .or(optional(at, "select", scope)?)
        {
            Some(Value::List(items)) => Some(items),
            Some(Value::Map(entries)) => Some(entries.values().cloned().collect()),
            Some(Value::Null) => Some([].into()),
            Some(single) => Some([single].into()),
            None if begin.is_some() && limit.is_some() => None,
            None => return Err(Error::new("a loop needs `items`, `select`, or `begin` and `end`")),
        };
        if step == 0 {
            return Err(Error::new("the `step` of a loop must be 1 or more"));
        }
        let limit =
            limit.unwrap_or(usize::MAX).min(items.as_ref().map_or(usize::MAX, |all| all.len()));
        let mut scope = scope.clone();
        for (done, index) in (begin.unwrap_or(0)..limit).step_by(step).enumerate() {
            scope.current = items.as_ref().map_or(Value::Null, |items| items[index].clone());
            let status = Value::map([
                ("current", scope.current.clone()),
                ("index", Value::count(index)),
                ("count", Value::count(done + 1)),
                ("first", Value::Boolean(done == 0)),
                ("last", Value::Boolean(index + 1 == limit)),
                ("begin", Value::count(begin.unwrap_or(0))),
                ("end", Value::count(limit - 1)),
                ("step", Value::count(step)),
            ]);
            for (name, value) in [("var", scope.current.clone()), ("varStatus", status)] {
                scope.variables.extend(at.attribute(name).map(|name| (name.into_owned(), value)));
            }
            self.nodes(at.children(), frame, &mut scope)?;
        }
        Ok(())
    }

    fn call(
        &mut self,
        key: &(String, String),
        arguments: &HashMap<String, Value>,
        call: Node<'_>,
        frame: Frame<'_>,
        scope: &Scope,
    ) -> Result<()> {
        let undefined = || Error::new(format!("no macro is named `{}`", key.1));
        let (template, id) = self.macros.get(key).cloned().ok_or_else(undefined)?;
        let definition = template.node().descendants().find(|node| node.id() == id);
        let mut body = definition.ok_or_else(undefined)?.children().peekable();
        let mut scope = scope.clone();
        let is_blank = |node: &Node<'_>| node.kind() == Kind::Text && node.text().trim().is_empty();
        while let Some(head) =
            body.next_if(|node| node.is(NAMESPACE, "parameter") || is_blank(node))
        {
            if let Some(name) = head.attribute("name") {
                let default = head.attribute("default").map(|text| Value::text(&*text));
                let value = arguments.get(&*name).cloned().or(default);
                scope.variables.insert(name.into_owned(), value.unwrap_or_default());
            }
        }
        self.nodes(body, Frame { template: &template, call: Some((call, &frame)) }, &mut scope)
    }
}
