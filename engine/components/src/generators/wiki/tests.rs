use super::{Rule, SYNTAXES, read, title};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sylvan_xml::Node;

/// The body in short: `name@attribute=value(content)`.
fn outline(syntax: Rule, text: &str) -> String {
    fn content(node: Node<'_>) -> String {
        let one = |child: Node<'_>| match child.is_element() {
            true => {
                let attributes =
                    child.attributes().map(|each| format!("@{}={}", each.local(), each.text()));
                format!("{}{}({})", child.local(), attributes.collect::<String>(), content(child))
            }
            false => child.text().into_owned(),
        };
        node.children().map(one).collect()
    }
    content(read(text, syntax, "Page").unwrap().root().unwrap().child("body").unwrap())
}

#[track_caller]
fn check(syntax: Rule, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(outline(syntax, text), *expected, "{text:?}");
        assert_eq!(
            outline(syntax, &format!("{text}\n").replace('\n', "\r\n")),
            *expected,
            "{text:?} with CRLF"
        );
    }
}

#[test]
fn jspwiki_blocks() {
    check(
        Rule::jspwiki,
        &[
            ("a\nb\n\nc\n----", "p(a b)p(c)hr()"),
            (
                "!!!A\n!B\n!!C\n!!!__D__",
                "section(title(A)section(title(B))section(title(C)))section(title(D))",
            ),
            ("* a\n more\n## b\n* c\n\nd", "ul(li(a  moreol(li(b)))li(c))p(d)"),
            (";a:b: c\n;:d", "dl(dt(a)dd(b: c)dt()dd(d))"),
            (
                "||a||b\n|[c|d]| |\nend",
                "table(tr(th(a)th(b))tr(td(link@href=d.html(c))td()))p(end)",
            ),
            ("a {{{\n__b__\n c\n}}} d", "p(a)source(__b__\n c)p(d)"),
        ],
    );
}

#[test]
fn jspwiki_inlines() {
    check(
        Rule::jspwiki,
        &[
            ("__a ''b''__ {{c}}\\\\d", "p(strong(a em(b)) code(c)br()d)"),
            ("__open and ''crossed__ marks''", "p(strong(open and ''crossed) marks'')"),
            (
                "[My Page#x] [../up] [a|site:b]",
                "p(link@href=MyPage.html#x(My Page#x) link@href=../up.html(../up) link@href=site:b(a))",
            ),
            ("[1] [#1] [[x] '[y]'", "p(link@href=#1(1) anchor@id=1()1: [x] '[y]')"),
            (
                "[a|b.PNG][{Image alt='c' src='d.svg'}]",
                "p(img@src=b.PNG@alt=a()img@src=d.svg@alt=c())",
            ),
            (
                "(http://a.example/b_c).",
                "p((link@href=http://a.example/b_c(http://a.example/b_c)).)",
            ),
        ],
    );
}

#[test]
fn moinmoin_blocks() {
    check(
        Rule::moinmoin,
        &[
            (
                "#format wiki\n## hidden\n= A = b =\n=== C ===",
                "section(title(A = b)section(title(C)))",
            ),
            (
                " * a\n   a. b\n\n   a. c\n * d\n   more\ne",
                "ul(li(aol@type=a(li(b)li(c)))li(d more))p(e)",
            ),
            (" a\n   b\n Term:: c", "blockquote(p(a)blockquote(p(b)))dl(dt(Term)dd(c))"),
            (
                "||||a||\n||<|2 :>b||<-3>c||",
                "table(tr(td@colspan=2(a))tr(td@rowspan=2(b)td@colspan=3(c)))",
            ),
            ("{{{#!python\nx = {1: {2}}\n}}}", "source(x = {1: {2}})"),
        ],
    );
}

#[test]
fn moinmoin_inlines() {
    check(
        Rule::moinmoin,
        &[
            (
                "'''a''' ''b'' __c__ ^d^ ,,e,, --(f)-- `g` {{{h}}}",
                "p(strong(a) em(b) u(c) sup(d) sub(e) del(f) code(g) code(h))",
            ),
            ("'''''both''''' *a* _b_", "p(strong(em(both)) *a* _b_)"),
            (
                "[[A B|c]] [\"D E\"] [:F:g] [#h i]",
                "p(link@href=AB.html(c) link@href=DE.html(D E) link@href=F.html(g) link@href=#h(i))",
            ),
            (
                "a[[BR]]<<Anchor(b)>>{{attachment:c.png|d}}!WikiWord",
                "p(abr()anchor@id=b()img@src=c.png@alt=d()WikiWord)",
            ),
        ],
    );
}

#[test]
fn google_code() {
    check(
        Rule::googlecode,
        &[
            (
                "#labels x\n== A b ==\n  # c\n  # d",
                "section(title(A b)anchor@id=A_b()ol(li(c)li(d)))",
            ),
            (
                "*a* _b_ ~~c~~ <b>d</b> snake_case_name 2 * 3 * 4",
                "p(strong(a) em(b) del(c) strong(d) snake_case_name 2 * 3 * 4)",
            ),
            ("a<wiki:comment>\nb\n</wiki:comment><br>c", "p(abr()c)"),
        ],
    );
    let document = read("#summary In short\n", Rule::googlecode, "Page").unwrap();
    assert_eq!(
        document.root().unwrap().child("header").unwrap().child("abstract").unwrap().text(),
        "In short"
    );
}

#[test]
fn the_title_is_the_name_in_words() {
    assert_eq!(title("GettingStartedFAQ"), "Getting Started FAQ");
}

#[test]
fn long_runs_of_unclosed_markup_are_read_and_stay_shallow() {
    let stairs: String = (1..200)
        .map(|depth| format!("{}* a\n{} a\n", " ".repeat(depth), "*".repeat(depth)))
        .collect();
    let runs = [
        "[",
        "[[a|",
        "{{",
        "''",
        "=",
        "= ",
        " ",
        "||<",
        "||<\"",
        "<<Anchor(",
        "http://.",
        "*",
        "[{Image a='",
        "a::",
    ];
    for text in runs.map(|run| format!("{}z", run.repeat(2_000))).into_iter().chain([stairs + "z"])
    {
        for (_, syntax) in SYNTAXES {
            let document = read(&text, syntax, "Page").unwrap();
            assert!(document.node().text().ends_with('z'), "{:?} in {syntax:?}", &text[..12]);
            assert!(document.node().descendants().all(|node| node.ancestors().count() < 80));
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_is_read(text in r#"([\[\]{}|*#!=;:'"_^,`~<>\\. \t\r\né1-]|\{\{\{|\}\}\}|\|\||----|\PC){0,80}"#) {
        for (_, syntax) in SYNTAXES {
            prop_assert!(read(&text, syntax, "Page").is_ok());
        }
    }

    /// Links and remarks, which may hide a word, are left out.
    #[test]
    fn no_word_is_lost(text in r"([|*!=;:'_^,`~ \n-]|\{\{\{|\}\}\}|\|\||----|é){0,80}") {
        for (_, syntax) in SYNTAXES {
            let document = read(&text, syntax, "Page").unwrap();
            let shown = document.node().text().matches('é').count();
            prop_assert_eq!(shown, text.matches('é').count(), "{:?}", syntax);
        }
    }
}
