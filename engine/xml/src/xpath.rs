//! XPath 1.0 outside stylesheets.

use crate::scope::Scope;
use crate::strings::{borrow, to_c};
use crate::{Error, NoLoader, Node, java};
use libxslt_sys::*;
use std::ptr::null_mut;

pub enum Value<'a> {
    /// In document order, without namespace nodes.
    Nodes(Vec<Node<'a>>),
    Text(String),
    Number(f64),
    Boolean(bool),
}

impl Value<'_> {
    /// The value as a string; `None` if it is no nodes.
    pub fn first_text(self) -> Option<String> {
        match self {
            Self::Nodes(nodes) => nodes.first().map(|node| node.text().into_owned()),
            Self::Text(text) => Some(text),
            Self::Number(number) => Some(java::number_to_string(number)),
            Self::Boolean(truth) => Some(truth.to_string()),
        }
    }
}

/// Evaluates expressions with a set of namespace prefixes.
pub struct XPath(*mut xmlXPathContext);

impl Default for XPath {
    fn default() -> Self {
        Self::new()
    }
}

impl XPath {
    pub fn new() -> Self {
        crate::scope::initialize();
        // SAFETY: a context needs no document until it evaluates.
        let context = unsafe { xmlXPathNewContext(null_mut()) };
        assert!(!context.is_null(), "out of memory");
        Self(context)
    }

    pub fn bind(&mut self, prefix: &str, namespace: &str) {
        // SAFETY: the context is ours, and copies both strings.
        unsafe { xmlXPathRegisterNs(self.0, to_c(prefix).as_ptr(), to_c(namespace).as_ptr()) };
    }

    pub fn evaluate<'a>(&mut self, expression: &str, at: Node<'a>) -> Result<Value<'a>, Error> {
        let scope = Scope::new(&NoLoader);
        // SAFETY: evaluation only reads the tree, which `at` borrows. The result is ours to free,
        // and the nodes that it lists belong to the tree.
        let value = scope.enter(|| unsafe {
            (*self.0).doc = (*at.raw()).doc;
            (*self.0).node = at.raw();
            (*self.0).opLimit = 0;
            scope.xpath.set(self.0);
            let object = xmlXPathEval(to_c(expression).as_ptr(), self.0);
            let value = object.as_ref().map(|object| match object.type_ {
                XPATH_BOOLEAN => Value::Boolean(object.boolval != 0),
                XPATH_NUMBER => Value::Number(object.floatval),
                XPATH_STRING => Value::Text(borrow(object.stringval).to_owned()),
                _ => Value::Nodes(
                    members(object.nodesetval).iter().filter_map(|raw| Node::new(*raw)).collect(),
                ),
            });
            xmlXPathFreeObject(object);
            value
        });
        value.filter(|_| scope.budget.overrun.get().is_none()).ok_or_else(|| {
            let cause = scope.first_error().map_or("Invalid expression".to_owned(), |e| e.message);
            Error::new(format!("{cause} in the XPath `{expression}`"))
        })
    }

    pub fn select<'a>(&mut self, expression: &str, at: Node<'a>) -> Result<Vec<Node<'a>>, Error> {
        match self.evaluate(expression, at)? {
            Value::Nodes(nodes) => Ok(nodes),
            _ => Err(Error::new(format!("the XPath `{expression}` must select nodes"))),
        }
    }
}

impl Drop for XPath {
    fn drop(&mut self) {
        // SAFETY: this is the only owner.
        unsafe { xmlXPathFreeContext(self.0) }
    }
}

/// # Safety
/// `set` is null, or a node set that nothing else touches for `'a`.
pub(crate) unsafe fn members<'a>(set: *mut xmlNodeSet) -> &'a mut [*mut xmlNode] {
    // SAFETY: the caller's promise; a set with members has a table of that many.
    unsafe {
        match set.as_ref() {
            Some(set) if set.nodeNr > 0 => {
                std::slice::from_raw_parts_mut(set.nodeTab, set.nodeNr as usize)
            }
            _ => &mut [],
        }
    }
}
