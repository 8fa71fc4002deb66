//! Carries out plans. One tree passes from stage to stage, and through `cocoon:` sources.

use crate::language::Wrapper;
use crate::plan::{Part, Plan, Stage, Start, Work};
use crate::trace::{Kind, Product, Span};
use crate::{
    Error, Generator, Output, Reader, Request, Response, Result, Role, Serializer, SourceUri,
    Transformer, Tree, links, resolve,
};
use std::sync::Arc;
use sylvan_xml::{Builder, Name, Node};

/// Answers a request with bytes.
pub(crate) fn response(request: &Request) -> Result<Response> {
    with_recovery(request, |Plan { request, work, status }| match work {
        Work::Pipeline { start, transformers, serializer } => {
            let tree = pipeline(&start, &transformers, &request)?;
            let output = call::<dyn Serializer, _>(Kind::Serialize, &serializer, &request, |it| {
                it.serialize(&tree, &serializer.step, &request)
            })?;
            let links = links(tree.node()).map(String::from).collect();
            Ok(Response {
                links,
                tree: Some(tree),
                ..finished(output, serializer, status, &request)
            })
        }
        Work::Read(reader) => Ok(finished(read(&reader, &request)?, reader, status, &request)),
        Work::Redirect { to, place } if to.starts_with("cocoon:") => {
            request.forward(&to, response).map_err(|error| error.at(&place))
        }
        Work::Redirect { to, .. } => {
            // As in a servlet, a redirect with no path leads to the folder.
            let to = if to.is_empty() || to.starts_with('?') { format!("./{to}") } else { to };
            Ok(Response { status, location: Some(to), ..Response::default() })
        }
    })
}

/// Answers a request with its tree: the serializer is left out.
pub(crate) fn tree(request: &Request) -> Result<Tree> {
    with_recovery(request, |Plan { request, work, .. }| match work {
        Work::Pipeline { start, transformers, .. } => pipeline(&start, &transformers, &request),
        Work::Read(reader) => {
            let source = request.resolve(&reader.step.src)?;
            Ok(Arc::new(request.parse(&read(&reader, &request)?.bytes, &source)?))
        }
        Work::Redirect { to, place } => {
            request.tree(&request.redirect_target(&to)?).map_err(|error| error.at(&place))
        }
    })
}

/// Plans and runs, and on a fault tries the error handlers from the innermost outward.
fn with_recovery<T>(request: &Request, run: impl Fn(Plan) -> Result<T>) -> Result<T> {
    let span = request.span(Kind::Request, request.whole_uri());
    let mut handlers = Vec::new();
    let mut result = resolve::plan(request, &mut handlers).and_then(&run);
    while let (Err(error), false) = (&result, handlers.is_empty()) {
        result = resolve::recover(error.clone(), &mut handlers).and_then(&run);
    }
    span.result(result)
}

/// What a step makes.
trait Made {
    fn product(&self) -> Product;
}

impl Made for Tree {
    fn product(&self) -> Product {
        Product::Tree(self.clone())
    }
}

impl Made for Output {
    fn product(&self) -> Product {
        Product::Bytes(self.clone())
    }
}

/// Ends a step's span with its result.
fn traced<T: Made>(span: Span<'_>, result: Result<T>) -> Result<T> {
    span.result(result).inspect(|made| span.made(|| made.product()))
}

fn call<R: Role + ?Sized, T: Made>(
    kind: Kind,
    stage: &Stage,
    request: &Request,
    work: impl FnOnce(&R) -> Result<T>,
) -> Result<T> {
    let Stage { declaration, step } = stage;
    let mut span = request.span(kind, &step.src);
    if span.is_on() {
        span = span.at(&step.place).component(declaration.config.attribute("name"));
        span.values(&step.parameters);
    }
    let component = declaration.component::<R>(request.registry());
    let result = component.and_then(|it| work(it).map_err(|error| error.at(&step.place)));
    span.source(&step.src, request);
    traced(span, result)
}

fn read(reader: &Stage, request: &Request) -> Result<Output> {
    call::<dyn Reader, _>(Kind::Read, reader, request, |it| it.read(&reader.step, request))
}

fn finished(output: Output, stage: Stage, status: u16, request: &Request) -> Response {
    let media_type = stage.step.media_type.or(output.media_type.map(String::from));
    Response {
        status,
        media_type,
        charset: output.charset,
        body: output.bytes,
        handled: request.error().cloned(),
        ..Response::default()
    }
}

fn pipeline(start: &Start, transformers: &[Stage], request: &Request) -> Result<Tree> {
    let first = match start {
        Start::Generate(stage) => call::<dyn Generator, _>(Kind::Generate, stage, request, |it| {
            it.generate(&stage.step, request)
        })?,
        Start::Aggregate { wrapper, parts, place } => {
            let span = request.span(Kind::Aggregate, &wrapper.element).at(place);
            traced(span, aggregate(wrapper, parts, request))?
        }
    };
    transformers.iter().try_fold(first, |tree, stage| {
        call::<dyn Transformer, _>(Kind::Transform, stage, request, |it| {
            it.transform(tree, &stage.step, request)
        })
    })
}

fn aggregate(wrapper: &Wrapper<String>, parts: &[Part], request: &Request) -> Result<Tree> {
    let root = name(wrapper)?;
    let mut builder = Builder::new();
    builder.start(root);
    for part in parts {
        let load = |source: SourceUri| request.tree_for(&source, &part.place);
        let span = request.span(Kind::Part, &part.src).at(&part.place);
        let tree = request.resolve(&part.src).and_then(load).map_err(|error| error.at(&part.place));
        span.source(&part.src, request);
        let tree = traced(span, tree)?;
        let own = (!part.wrapper.element.is_empty()).then(|| name(&part.wrapper)).transpose()?;
        let around = own.map_or(root, |own| {
            if own.namespace.is_empty() { Name { local: own.local, ..root } } else { own }
        });
        if own.is_some() {
            builder.start(around);
        }
        for node in tree.root().filter(|_| part.strip_root).unwrap_or(tree.node()).children() {
            copy_into_namespace(&mut builder, node, around);
        }
        if own.is_some() {
            builder.end();
        }
    }
    Ok(Arc::new(builder.finish()))
}

fn name(wrapper: &Wrapper<String>) -> Result<Name<'_>> {
    if !Name::is_valid(&wrapper.element) {
        return Err(Error::new(format!("`{}` cannot be the name of an element", wrapper.element)));
    }
    Ok(Name::new(&wrapper.namespace, &wrapper.prefix, &wrapper.element))
}

/// As in Cocoon, a part's elements that have no namespace take that of the element around them.
fn copy_into_namespace(builder: &mut Builder, node: Node<'_>, around: Name<'_>) {
    if around.namespace.is_empty() || !node.is_element() {
        builder.copy(node);
        return;
    }
    builder.start(if node.namespace().is_empty() {
        Name { local: node.local(), ..around }
    } else {
        node.name()
    });
    for attribute in node.attributes() {
        builder.copy(attribute);
    }
    node.children().for_each(|child| copy_into_namespace(builder, child, around));
    builder.end();
}
