//! From a file's text to its model, with tree-sitter. A broken file gives what can be made out.

use crate::model::{Declaration, Header, Member, Parameter, Unit, erased};
use crate::tokens::{Token, package_of, tokens};
use std::collections::HashMap;
use std::ops::Range;
use tree_sitter::{Node, Parser};

/// Classes, or faults, within one another.
const MAX_DEPTH: usize = 64;

pub struct Fault {
    pub line: usize,
    pub message: String,
}

/// The model, and the first place where the text is not Java.
pub fn parse(text: String) -> (Unit, Option<Fault>) {
    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_java::LANGUAGE.into()).expect("the grammar fits the library");
    let tree = parser.parse(&text, None).expect("the parser has a language and no time limit");
    let mut reader = Reader { text: &text, unit: Unit::default(), fault: None };
    reader.fault = reader.first_fault(tree.root_node());
    reader.body(tree.root_node(), None, 0);
    let Reader { mut unit, fault, .. } = reader;
    unit.classes.iter_mut().for_each(|class| give_anchors(&mut class.members));
    (Unit { package: package_of(&text).to_owned(), text, ..unit }, fault)
}

struct Reader<'a> {
    text: &'a str,
    unit: Unit,
    fault: Option<Fault>,
}

fn children(node: Node<'_>) -> Vec<Node<'_>> {
    node.children(&mut node.walk()).collect()
}

fn child<'t>(node: Node<'t>, kind: &str) -> Option<Node<'t>> {
    children(node).into_iter().find(|child| child.kind() == kind)
}

fn is_annotation(node: &Node<'_>) -> bool {
    matches!(node.kind(), "annotation" | "marker_annotation")
}

fn line(node: Node<'_>) -> usize {
    node.start_position().row + 1
}

impl Reader<'_> {
    fn first_fault(&self, root: Node<'_>) -> Option<Fault> {
        let mut node = Some(root).filter(Node::has_error)?;
        while let Some(inner) = children(node).into_iter().find(Node::has_error) {
            node = inner;
        }
        let message = if node.is_missing() {
            format!("`{}` is missing", node.kind())
        } else {
            let found = self.source(node).lines().next().unwrap_or("");
            format!("`{}` was not expected", found.chars().take(40).collect::<String>())
        };
        Some(Fault { line: line(node), message })
    }

    fn source(&self, node: Node<'_>) -> &str {
        self.text.get(node.byte_range()).unwrap_or("")
    }

    /// A node's text on one line, without comments.
    fn written(&self, node: Node<'_>) -> String {
        let mut out = String::new();
        for (token, piece) in tokens(self.source(node)) {
            match token {
                Token::Space | Token::Comment if out.ends_with(' ') => {}
                Token::Space | Token::Comment => out.push(' '),
                _ => out += piece,
            }
        }
        out
    }

    fn field(&self, node: Node<'_>, name: &str) -> String {
        node.child_by_field_name(name).map(|found| self.written(found)).unwrap_or_default()
    }

    /// The items of a clause such as `throws A, B`.
    fn list(&self, clause: Option<Node<'_>>) -> Vec<String> {
        let list = clause.map(|clause| child(clause, "type_list").unwrap_or(clause));
        let items = list.into_iter().flat_map(children);
        items.filter(|n| n.is_named() && !n.is_extra()).map(|item| self.written(item)).collect()
    }

    /// Reads the declarations in a file or in the body of the class `owner`.
    fn body(&mut self, body: Node<'_>, owner: Option<usize>, depth: usize) {
        if depth > MAX_DEPTH {
            let message = format!("classes nest over {MAX_DEPTH} deep");
            self.fault.get_or_insert(Fault { line: line(body), message });
            return;
        }
        let mut pending = None;
        for node in children(body) {
            if matches!(node.kind(), "block_comment" | "line_comment") {
                let text = self.source(node);
                if text.starts_with("/**") && text.len() > 4 {
                    pending = Some(node.byte_range());
                }
                continue;
            }
            let comment = pending.take();
            let kind = match node.kind() {
                "class_declaration" => "class",
                "interface_declaration" => "interface",
                "enum_declaration" => "enum",
                "record_declaration" => "record",
                "annotation_type_declaration" => "annotation",
                "enum_body_declarations" | "ERROR" => {
                    self.body(node, owner, depth + 1);
                    continue;
                }
                "package_declaration" => {
                    self.unit.header = self.header(node, comment, None);
                    continue;
                }
                "import_declaration" => {
                    let name = tokens(self.source(node)).filter(|(token, piece)| {
                        *token == Token::Name || matches!(*piece, "." | "*")
                    });
                    let name = name.map(|(_, piece)| piece).collect();
                    self.unit.imports.push(name);
                    continue;
                }
                _ => {
                    if let Some(owner) = owner {
                        let members = self.members(node, comment, owner);
                        self.unit.classes[owner].members.extend(members);
                    }
                    continue;
                }
            };
            let number = self.class(node, kind, comment, owner);
            if let Some(inside) = node.child_by_field_name("body") {
                self.body(inside, Some(number), depth + 1);
            }
        }
    }

    fn header(
        &self,
        node: Node<'_>,
        comment: Option<Range<usize>>,
        owner: Option<usize>,
    ) -> Header {
        let (annotations, modifiers) = self.modifiers(node);
        let implied = match (owner.map(|owner| self.unit.classes[owner].kind), node.kind()) {
            (Some("interface" | "annotation"), _) | (_, "enum_constant") => "public",
            (Some("enum"), "constructor_declaration") => "private",
            _ => "package",
        };
        let has = |word: &&str| modifiers.iter().any(|each| each == word);
        Header {
            name: self.field(node, "name"),
            access: ["public", "protected", "private"].into_iter().find(has).unwrap_or(implied),
            modifiers,
            annotations,
            type_parameters: self.list(node.child_by_field_name("type_parameters")),
            comment,
            line: line(node.child_by_field_name("name").unwrap_or(node)),
        }
    }

    /// A declaration's annotations, and its other modifiers.
    fn modifiers(&self, node: Node<'_>) -> (Vec<String>, Vec<String>) {
        let listed = child(node, "modifiers").into_iter().flat_map(children);
        let all = listed.filter(|n| !n.is_extra());
        let all = all.chain(children(node).into_iter().filter(is_annotation));
        all.map(|each| self.written(each)).partition(|text| text.starts_with('@'))
    }

    fn class(
        &mut self,
        node: Node<'_>,
        kind: &'static str,
        comment: Option<Range<usize>>,
        outer: Option<usize>,
    ) -> usize {
        let start = comment.as_ref().map_or(node.start_byte(), |comment| comment.start);
        let line_start = self.text.as_bytes()[..start].iter().rposition(|byte| *byte == b'\n');
        let (header, number) = (self.header(node, comment, outer), self.unit.classes.len());
        let class = Declaration {
            kind,
            local_name: outer.map_or(header.name.clone(), |outer| {
                format!("{}.{}", self.unit.classes[outer].local_name, header.name)
            }),
            header,
            outer,
            extends: self.list(child(node, "superclass").or(child(node, "extends_interfaces"))),
            implements: self.list(child(node, "super_interfaces")),
            permits: self.list(child(node, "permits")),
            components: self.parameters(node),
            extent: line_start.map_or(0, |newline| newline + 1)..node.end_byte(),
            ..Declaration::default()
        };
        self.unit.classes.push(class);
        if let Some(outer) = outer {
            self.unit.classes[outer].inner.push(number);
        }
        number
    }

    /// What one declaration declares: `int a, b;` gives two fields.
    fn members(&self, node: Node<'_>, comment: Option<Range<usize>>, owner: usize) -> Vec<Member> {
        let kind = match node.kind() {
            "enum_constant" => "constant",
            "field_declaration" | "constant_declaration" => "field",
            "constructor_declaration" | "compact_constructor_declaration" => "constructor",
            "method_declaration" | "annotation_type_element_declaration" => "method",
            _ => return Vec::new(),
        };
        let header = self.header(node, comment, Some(owner));
        let member = |named: Node<'_>| Member {
            header: Header {
                name: self.field(named, "name"),
                line: line(named.child_by_field_name("name").unwrap_or(named)),
                ..header.clone()
            },
            kind,
            anchor: String::new(),
            type_name: self.field(node, "type") + &self.field(named, "dimensions"),
            parameters: match node.kind() {
                "compact_constructor_declaration" => self.unit.classes[owner].components.clone(),
                _ => self.parameters(node),
            },
            throws: self.list(child(node, "throws")),
            value: named.child_by_field_name("value").map(|value| value.byte_range()),
        };
        match kind {
            "field" => {
                node.children_by_field_name("declarator", &mut node.walk()).map(member).collect()
            }
            _ => vec![member(node)],
        }
    }

    fn parameters(&self, node: Node<'_>) -> Vec<Parameter> {
        let parameter = |each: Node<'_>| {
            let (name, type_name) = match each.kind() {
                "formal_parameter" => (
                    self.field(each, "name"),
                    self.field(each, "type") + &self.field(each, "dimensions"),
                ),
                "spread_parameter" => {
                    let is_type =
                        |n: &Node<'_>| n.is_named() && !n.is_extra() && n.kind() != "modifiers";
                    (
                        self.field(child(each, "variable_declarator")?, "name"),
                        self.written(children(each).into_iter().find(is_type)?) + "...",
                    )
                }
                _ => return None,
            };
            Some(Parameter { name, type_name, annotations: self.modifiers(each).0 })
        };
        let list = node.child_by_field_name("parameters");
        list.into_iter().flat_map(children).filter_map(parameter).collect()
    }
}

fn give_anchors(members: &mut [Member]) {
    let mut uses: HashMap<String, usize> = HashMap::new();
    for member in members {
        let mut anchor = member.header.name.clone();
        if member.is_callable() {
            let types: Vec<_> = member.parameters.iter().map(|p| erased(&p.type_name)).collect();
            anchor += &format!("({})", types.join(","));
        }
        // Overloads may differ only in the bounds of a type variable.
        let count = uses.entry(anchor.clone()).or_default();
        *count += 1;
        member.anchor = if *count == 1 { anchor } else { format!("{anchor}-{count}") };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    /// Members, with the start of each one's anchor.
    const MEMBERS: [(&str, &str); 4] = [
        ("int a[] = {1};", "a"),
        ("<T> void m(@A final Map<T, int[]> x, T... y) { class L { int no; } }", "m(Map,T...)"),
        ("C(/* c */ int x[]) throws E {}", "C(int[])"),
        ("String\né = \"/** }\";", "é"),
    ];

    proptest! {
        #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn each_member_has_its_own_comment_and_anchor(
            picks in prop::collection::vec((0..4_usize, any::<bool>()), 0..8),
        ) {
            let comment = |number: usize| picks[number].1.then(|| format!("/** {number} */"));
            let body: String = (0..picks.len())
                .map(|n| format!("{} // x\n{}\n", comment(n).unwrap_or_default(), MEMBERS[picks[n].0].0))
                .collect();
            let (unit, fault) = parse(format!("class C {{ {body} }}"));
            prop_assert!(fault.is_none());
            let members = &unit.classes[0].members;
            prop_assert_eq!((unit.classes.len(), members.len()), (1, picks.len()));
            for (number, member) in members.iter().enumerate() {
                prop_assert!(member.anchor.starts_with(MEMBERS[picks[number].0].1), "{}", member.anchor);
                prop_assert!(members[..number].iter().all(|earlier| earlier.anchor != member.anchor));
                prop_assert_eq!(member.header.comment.clone().map(|at| unit.text[at].to_owned()), comment(number));
            }
        }

        #[test]
        fn a_file_that_is_cut_short_has_a_fault_within_it(cut in 7..100_usize) {
            let whole = format!("class C {{\n{}\n}}", MEMBERS.map(|(text, _)| text).join("\n"));
            let text: String = whole.chars().take(cut).collect();
            let lines = text.split('\n').count();
            prop_assert!(parse(text).1.is_some_and(|fault| (1..=lines).contains(&fault.line)));
        }
    }
}
