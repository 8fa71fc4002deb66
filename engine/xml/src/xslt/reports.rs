//! Makes errors and messages out of the lines that libxslt prints.
//!
//! A fault comes as a line with its place, `runtime error: file F line N element E`, and then a
//! line with its cause. A line that follows no place is from `xsl:message`.

use crate::Error;
use crate::scope::Scope;
use libxslt_sys::{XSLT_STATE_OK, XSLT_STATE_STOPPED};

/// Faults that Xalan recovers from, as libxslt does once its state is set back.
const RECOVERABLE: [&str; 9] = [
    "Cannot add attributes to an element if children have been already added",
    "Attribute nodes must be added before any child nodes",
    "Cannot add an attribute node to a non-element node",
    "Namespace nodes must be added before any child nodes",
    "Redefinition of variable",
    "Redefinition of xsl:variable",
    "Redefinition of xsl:param",
    "'--' or ending '-' not allowed in comment",
    "The attribute name 'xmlns' is not allowed",
];
/// Xalan leaves out the tags of such an element, and such an attribute.
const BAD_NAME: &str = "The effective name";
/// libxslt only warns of an instruction that it does not know, and leaves it out. Xalan refuses it.
const UNKNOWN_INSTRUCTION: &str = "xsltStylePreCompute: unknown xsl:";
const MAX_MESSAGES: usize = 100;

#[derive(Default)]
pub(super) struct Reports {
    /// The place that waits for its cause.
    place: Option<Error>,
    messages: Vec<String>,
    pub made_bad_name: bool,
}

impl Reports {
    pub fn into_messages(self) -> Vec<String> {
        self.messages
    }
}

pub(crate) fn hear(scope: &Scope<'_>, text: &str) {
    let text = text.trim();
    let mut reports = scope.run.reports.borrow_mut();
    if let Some(place) = place(text) {
        reports.place = Some(place);
    } else if let Some(place) = reports.place.take() {
        let is_bad_name = text.contains(BAD_NAME);
        if is_bad_name && !std::mem::replace(&mut reports.made_bad_name, true) {
            reports.messages.push(text.to_owned());
        }
        let recovers = is_bad_name || RECOVERABLE.iter().any(|fault| text.contains(fault));
        if !recovers && !text.contains("features are supported") {
            scope.fail(Error { message: reword(text), ..place });
        }
        let context = scope.run.context.get();
        if !context.is_null() {
            let state =
                if scope.errors.borrow().is_empty() { XSLT_STATE_OK } else { XSLT_STATE_STOPPED };
            // SAFETY: the context is set only while it is live, and only this thread uses it.
            unsafe { (*context).state = state };
        }
    } else if let Some(name) = skipped_instruction(text) {
        scope.fail(Error::new(format!("{UNKNOWN_INSTRUCTION}{name}")));
    } else if !text.is_empty() && reports.messages.len() < MAX_MESSAGES {
        reports.messages.push(text.to_owned());
    }
}

/// In a stylesheet of a later version, an unknown instruction is a fault only once it is reached.
fn skipped_instruction(text: &str) -> Option<&str> {
    text.strip_prefix("xsltApplySequenceConstructor: ")?.strip_suffix(" was not compiled")
}

/// Whether a stylesheet that libxslt has compiled is sound. If not, the cause is the first error.
pub(super) fn knows_all_instructions(scope: &Scope<'_>) -> bool {
    let mut errors = scope.errors.borrow_mut();
    let unknown = errors.iter().position(|it| it.message.starts_with(UNKNOWN_INSTRUCTION));
    unknown.inspect(|at| errors.rotate_left(*at)).is_none()
}

fn place(text: &str) -> Option<Error> {
    let rest = ["runtime error", "compilation error", "error"]
        .iter()
        .find_map(|kind| text.strip_prefix(kind))?;
    if rest.is_empty() || rest.starts_with(": element ") {
        return Some(Error::default());
    }
    let mut words = rest.strip_prefix(": file ")?.split(' ');
    let url = words.next().map(str::to_owned);
    let line = words.next().filter(|word| *word == "line").and_then(|_| words.next()?.parse().ok());
    Some(Error { url, line, ..Error::default() })
}

fn reword(cause: &str) -> String {
    if cause.contains("infinite template recursion") {
        format!(
            "templates and instructions nest over {} deep: is there an endless recursion?",
            super::MAX_TEMPLATE_DEPTH
        )
    } else if let Some((start, wrapped)) = cause.split_once("select expression 'string(") {
        // The author did not write the `string()` that adapting puts around an expression.
        format!("{start}select expression '{}'", wrapped.strip_suffix(")'").unwrap_or(wrapped))
    } else {
        cause.lines().next().unwrap_or(cause).to_owned()
    }
}

/// Why a compilation or transformation failed. XPath gives a cause with no place, and libxslt then
/// gives the place with a vague cause, so the first of each is taken.
pub(super) fn failure(scope: &Scope<'_>, url: &str) -> Error {
    let (errors, messages) = (scope.errors.take(), scope.run.reports.take().messages);
    let placed = errors.iter().find(|error| error.url.is_some()).cloned();
    let mut error = placed.or_else(|| scope.run.failed_at.take()).unwrap_or_default();
    let unknown_function =
        messages.iter().find_map(|said| said.strip_prefix("xmlXPathCompOpEval: "));
    error.message = match (unknown_function, errors.first(), messages.last()) {
        (Some(said), ..) => said.to_owned(),
        (None, Some(first), _) if first.url.is_none() && error.message.contains('\'') => {
            format!("{}: {}", first.message, error.message)
        }
        (None, Some(first), _) => first.message.clone(),
        (None, None, Some(last)) => format!("the stylesheet stopped with the message: {last}"),
        (None, None, None) => "the stylesheet failed".to_owned(),
    };
    error.url = error.url.or_else(|| (!url.is_empty()).then(|| url.to_owned()));
    error
}
