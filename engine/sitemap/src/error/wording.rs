//! libxml2's and libxslt's messages in an author's words, with what to do about each.

use crate::Wildcard;
use std::sync::LazyLock;

/// The library's message as a wildcard, our message, and the help. The first that fits counts.
#[rustfmt::skip]
const WORDINGS: &[[&str; 3]] = &[
    // XML
    ["Opening and ending tag mismatch: * line * and *", "`</{3}>` does not close the `<{1}>` of line {2}", "close that with </{1}> first, or write it as <{1}/> if it is empty"],
    ["the document is empty", "the document is empty", "give it a root element, or delete the file"],
    ["Premature end of data in tag * line *", "the file ends inside the `<{1}>` of line {2}", "close it with </{1}>"],
    ["xmlParseEntityRef: no name", "a bare `&` cannot stand in XML", AMPERSAND],
    ["EntityRef: expecting ';'", "an `&` starts a reference, but no `;` ends it", AMPERSAND],
    ["StartTag: invalid element name", "a `<` starts a tag, but no name follows", "write the character itself as &lt;"],
    ["AttValue: \" or ' expected", "an attribute's value is not in quotes", "write it as name=\"value\", with straight quotes"],
    ["Specification mandates value for attribute *", "the attribute `{1}` has no value", "write it as {1}=\"…\""],
    ["Attribute * redefined", "the attribute `{1}` is given twice", "take one out"],
    ["attributes construct error", "a start tag cannot go on like this", "put a space between attributes, and write a quote within a value as &quot;"],
    ["error parsing attribute name", "a start tag cannot go on like this", "end it with `>`"],
    ["Unescaped '<' not allowed in attributes values", "a `<` cannot stand in an attribute's value", "look for a closing quote that is missing, or write &lt;"],
    ["expected '>'", "an end tag lacks its `>`", "write it as </name>"],
    ["Extra content at the end of the document", "the root element has ended, but the file goes on", "put all content within one element"],
    ["Start tag expected, '<' not found", "the file does not start with an element", "take out the text before it, or give the file the extension of its format"],
    ["Entity '*' not defined", "the entity `&{1};` is not declared", "declare it in the DOCTYPE, or write the character itself"],
    ["Double hyphen within comment**", "`--` cannot stand in a comment", "part the hyphens, or end the comment with -->"],
    ["Comment not terminated**", "the file ends inside a comment", "end it with -->"],
    ["CData section not finished**", "the file ends inside a CDATA section", "end it with ]]>"],
    ["Sequence ']]>' not allowed in content", "`]]>` cannot stand in text", "write it as ]]&gt;"],
    ["PCDATA invalid Char value *", "XML has no character with the code {1}", "take it out"],
    ["xmlParseCharRef: invalid xmlChar value *", "XML has no character with the code {1}", "take it out"],
    ["CharRef: invalid **", "a reference to a character has no number", "write it as &#233; or &#xE9;"],
    ["Namespace prefix * for * is not defined", "the prefix `{1}` is not declared", XMLNS],
    ["Namespace prefix * on * is not defined", "the prefix `{1}` is not declared", XMLNS],
    ["XML declaration allowed only at the start of the document", "an XML declaration can stand only at the start of the file", "move it there, or take it out"],
    ["Space required after the Public Identifier", "the DOCTYPE has a public id, but no file name", "add one after it, such as \"document-v20.dtd\""],
    // XPath outside stylesheets
    ["Invalid expression in the XPath `**`", "`{1}` is not XPath 1.0", XPATH],
    ["Undefined namespace prefix in the XPath `**`", "a prefix in the XPath `{1}` is not declared", "declare it, or test for local-name()"],
    ["** in the XPath `**`", "the XPath `{2}` fails: {1}", XPATH],
    // XPath in stylesheets
    ["Unfinished literal: ** expression '**'**", "a string is not closed in the XPath `{2}`", "add its closing quote"],
    ["**ompile** expression '**'**", "`{3}` is not XPath 1.0", XPATH],
    ["xsltCompile*Pattern : **", "the `match` is no pattern of XSLT 1.0", "use only names, `/`, `//`, `@` and `|`, and put all else in a predicate"],
    ["Variable '*' has not been declared.", "the variable `${1}` is not declared here", "one that is declared in an element ends with that element"],
    ["function * not found", "no function is named `{1}`", "there are those of XSLT 1.0 and EXSLT, and none of XSLT 2"],
    ["function * bound to undefined prefix *", "the prefix `{2}` of the function `{1}` is not declared", "add xmlns:{2}=\"…\" to the stylesheet"],
    ["Undefined namespace prefix**", "an XPath has a prefix that is not declared", "add xmlns:PREFIX=\"…\" to the root element"],
    ["Invalid number of arguments**", "an XPath gives a function too few or too many arguments", "count them, and look for a comma that is missing"],
    ["Invalid type**", NOT_NODES, NODE_SET],
    ["The 'select' expression * not evaluate to a node set.", NOT_NODES, NODE_SET],
    // XSLT
    ["xsltStylePreCompute: unknown xsl:*", "XSLT 1.0 has no instruction `xsl:{1}`", "check its spelling; those of XSLT 2 do not run"],
    ["**document is not a stylesheet", "the file is no XSLT stylesheet", "start it with <xsl:stylesheet version=\"1.0\" xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\">"],
    ["xsl:* : * is missing", "`xsl:{1}` needs a `{2}` attribute", "add {2}=\"…\""],
    ["xsl:* : * is not defined", "`xsl:{1}` needs a `{2}` attribute", "add {2}=\"…\""],
    ["xsl:template: need to specify match or name attribute", "`xsl:template` needs a `match` or `name` attribute", "add one"],
    ["xsl:template: error duplicate name '*'", "two templates are named `{1}`", "rename one"],
    ["The called template '**' was not found.", "no template is named `{1}`", "check its spelling, or import the stylesheet that has it"],
    ["element * is not allowed within that context", "`xsl:{1}` cannot stand here", "move it into the instruction that it belongs to"],
    ["Attribute '*': The AVT has an unmatched '{'.", "a `{` in the attribute `{1}` is not closed", "close the XPath with `}`, or write the character itself as {{"],
    ["**Found a top-level element * with null namespace URI", "`{2}` cannot stand at the top of a stylesheet", "put it in a template"],
];
const AMPERSAND: &str = "write the character itself as &amp;, in links too";
const XMLNS: &str = "add xmlns:{1}=\"…\" to this element or to one around it";
const XPATH: &str = "look for a missing bracket, quote or operand, or for something of XPath 2";
const NOT_NODES: &str = "an XPath needs nodes, but has a string, a number or a variable's content";
const NODE_SET: &str =
    "give a variable a `select`, or make nodes of its content with exsl:node-set()";

/// Our message and help, if this is one of the libraries' usual messages.
pub(super) fn of(message: &str) -> Option<(String, String)> {
    static PATTERNS: LazyLock<Vec<Wildcard>> =
        LazyLock::new(|| WORDINGS.iter().map(|[theirs, ..]| Wildcard::new(theirs)).collect());
    PATTERNS.iter().zip(WORDINGS).find_map(|(pattern, [_, ours, help])| {
        let parts = pattern.captures(message)?;
        Some((filled(ours, &parts), filled(help, &parts)))
    })
}

fn filled(template: &str, parts: &[&str]) -> String {
    let mut pieces = template.split('{');
    let start = pieces.next().unwrap_or("").to_owned();
    pieces.fold(start, |text, piece| {
        let numbered = piece
            .split_once('}')
            .and_then(|(number, rest)| Some((parts.get(number.parse::<usize>().ok()?)?, rest)));
        let (part, rest) = numbered.unwrap_or((&"{", piece));
        text + part + rest
    })
}
