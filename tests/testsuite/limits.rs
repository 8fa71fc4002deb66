//! What runs away is refused by name, within 1 GB of address space and 10 s of processor time.
#![cfg(target_os = "linux")]

use crate::sandbox::{Run, Sandbox, assert_has};
use crate::trust::{extended, mock, sitemap, stylesheet, zipped};
use std::process::Command;

/// A program that passes a cap is killed, and has no exit status.
fn capped_at(kilobytes: u32, sandbox: &Sandbox, arguments: &[&str]) -> Run {
    let output = Command::new("sh")
        .args(["-c", &format!(r#"ulimit -v {kilobytes} && ulimit -t 10 && exec "$0" "$@""#)])
        .arg(env!("CARGO_BIN_EXE_sylvan"))
        .args(arguments)
        .current_dir(sandbox.path(""))
        .env("NO_COLOR", "1")
        .output()
        .unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    Run { status: output.status.code(), stdout: output.stdout, stderr }
}

fn capped(sandbox: &Sandbox, arguments: &[&str]) -> Run {
    capped_at(1 << 20, sandbox, arguments)
}

fn site(steps: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("sitemap.xmap", sitemap(steps)).write("a.xml", "<a/>");
    sandbox
}

#[track_caller]
fn refuses(site: &Sandbox, uri: &str, limit: &str) -> Run {
    capped(site, &["get", uri, "--sitemap", "sitemap.xmap"]).exits(1).says(limit)
}

fn transforming(templates: &str) -> Sandbox {
    let site = site(r#"<map:generate src="{1}.xml"/><map:transform src="t.xsl"/>"#);
    site.write("t.xsl", stylesheet(templates));
    site
}

/// A template `t` that calls itself with `$p` made anew, and is first called with `start`.
fn recursion(start: &str, next: &str) -> String {
    format!(
        r#"<x:template match="/"><x:call-template name="t"><x:with-param name="p">{start}</x:with-param></x:call-template></x:template>
<x:template name="t"><x:param name="p"/><x:call-template name="t"><x:with-param name="p">{next}</x:with-param></x:call-template></x:template>"#
    )
}

/// It takes as long as the number of elements to the fifth power.
const SLOW: &str = "//*[//*[//*[//*[//*[@no]]]]]";

fn crowded_tag() -> String {
    format!("<a{}/>", String::from_iter((0..300_000).map(|n| format!(" a{n}=''"))))
}

fn wide(elements: usize) -> String {
    format!("<a>{}</a>", "<b/>".repeat(elements))
}

#[test]
fn an_ordinary_build_fits_with_any_number_of_jobs() {
    let project = Sandbox::project(if cfg!(feature = "pdf") { &["output.pdf"] } else { &[] });
    let pdf = if cfg!(feature = "pdf") { "<a href='index.pdf'>PDF</a>" } else { "" };
    project.page("index.xml", "Home", &format!("<p>Welcome. {pdf}</p>"));
    // Just over a gigabyte, the allocator's own reserve would fit and leave nothing.
    for kilobytes in [1024 << 10, 1250 << 10] {
        capped_at(kilobytes, &project, &["build", "--no-cache", "--jobs", "32"]).exits(0);
    }
    assert_has(&project.read("build/site/index.html"), "Welcome.");
}

#[test]
fn entities_and_nesting() {
    let levels: String = (1..12)
        .map(|n| format!(r#"<!ENTITY e{n} "{}">"#, format!("&e{};", n - 1).repeat(10)))
        .collect();
    let long = "x".repeat(200_000);
    let site = site(r#"<map:generate src="{1}.xml"/>"#);
    site.write("laughs.xml", format!(r#"<!DOCTYPE a [<!ENTITY e0 "ha">{levels}]><a>&e11;</a>"#))
        .write(
            "long.xml",
            format!(r#"<!DOCTYPE a [<!ENTITY e "{long}">]><a>{}</a>"#, "<b>&e;</b>".repeat(20_000)),
        )
        .write(
            "defaults.xml",
            format!(r#"<!DOCTYPE a [<!ATTLIST b c CDATA "{long}">]>{}"#, wide(20_000)),
        )
        .write("deep.xml", "<a>".repeat(100_000));
    refuses(&site, "laughs", "entit");
    refuses(&site, "long", "entit");
    refuses(&site, "defaults", "limit of 256 MB").says("defaults.xml");
    refuses(&site, "deep", "256");
    refuses(site.write("crowded.xml", crowded_tag()), "crowded", "limit of 10000 attributes");
}

#[test]
fn files_and_what_they_unpack_to() {
    let sparse = |site: &Sandbox, name: &str, megabytes: u64| {
        std::fs::File::create(site.path(name)).unwrap().set_len(megabytes << 20).unwrap();
    };
    let reader = site(r#"<map:read src="{1}"/>"#);
    sparse(&reader, "film", 4000);
    refuses(&reader, "film", "film` is over the limit of 512 MB");
    for (kind, megabytes, limit) in [("file", 65, 64), ("html", 17, 16), ("text", 17, 16)] {
        let site = site(&format!(r#"<map:generate type="{kind}" src="big"/>"#));
        sparse(&site, "big", megabytes);
        refuses(&site, "a", &format!("big` is over the limit of {limit} MB"));
    }

    let site = site(r#"<map:read src="zip:a.zip!/a"/>"#);
    let mut archive = zipped("a", b"small");
    let directory = archive.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    archive[directory + 24..][..4].copy_from_slice(&(3_u32 << 30).to_le_bytes());
    refuses(site.write("a.zip", archive), "a", "a.zip!/a` is over the limit of 128 MB");
}

#[test]
fn a_document_of_too_many_nodes() {
    let site = site(r#"<map:generate src="a.xml"/>"#);
    for node in ["<b/>", "<?b?>"] {
        site.write("a.xml", format!("<a>{}</a>", node.repeat(9_000_000)));
        refuses(&site, "a", "stopped at the limit of");
    }
}

#[test]
fn html_markdown_and_wiki_text() {
    let project = Sandbox::project(&["input.Markdown", "input.wiki"]);
    project
        .xdoc("open.html", "<div>".repeat(200_000))
        .xdoc("many.html", "<br>x".repeat(300_000))
        .xdoc("crowded.html", crowded_tag())
        .xdoc("repeated.html", format!("<p><b id={}>{}", "x".repeat(1 << 20), "<p>x".repeat(9000)))
        .xdoc("deep.md", "> ".repeat(100_000))
        .xdoc("long.md", "*a* ".repeat(1 << 20))
        .xdoc("wiki.jspwiki", "__a__ ".repeat(1 << 20));
    for (uri, limit) in [
        ("open.xml", "deep, past the limit"),
        ("many.xml", "limit of 500000 nodes"),
        ("crowded.xml", "limit of 5 seconds"),
        ("repeated.xml", "limit of 500000 nodes"),
        ("deep.xml", "nested more than 100 deep"),
        ("long.xml", "limit of 2 MB"),
        ("wiki.xml", "limit of 2 MB"),
    ] {
        capped(&project, &["get", uri]).exits(1).says(limit);
    }
}

#[test]
fn the_user_can_raise_the_limits() {
    let project = Sandbox::project(&["input.Markdown"]);
    project.xdoc("long.md", format!("Acorn{}", " ".repeat(3 << 20)));
    project.run(&["get", "long.xml"]).exits(1).says("SYLVAN_LIMIT_FACTOR");
    let with = |factor| {
        project.command(&["get", "long.xml"]).env("SYLVAN_LIMIT_FACTOR", factor).output().unwrap()
    };
    assert_has(&String::from_utf8_lossy(&with("2").stdout), "Acorn");
    assert_has(&String::from_utf8_lossy(&with("lots").stderr), "must be a whole number");
}

#[test]
fn pictures() {
    let scaled = site(
        r#"<map:read type="image" src="a.gif"><map:parameter name="width" value="9"/></map:read>"#,
    );
    let declared = r#"<map:components><map:readers><map:reader name="image" src="org.apache.cocoon.reading.ImageReader"/></map:readers></map:components><map:pipelines>"#;
    scaled.write("sitemap.xmap", scaled.read("sitemap.xmap").replace("<map:pipelines>", declared));
    let gif = b"GIF89a\xff\xff\xff\xff\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\xff\xff\xff\xff\0\x02\x02D\x01\0;";
    refuses(scaled.write("a.gif", gif), "a", "at most 100000000 pixels");

    let drawn = site(r#"<map:generate src="{1}.svg"/><map:serialize type="svg2png"/>"#);
    drawn.write("large.svg", r#"<svg width="90000" height="90000"/>"#).write("a.gif", gif).write(
        "holder.svg",
        r#"<svg width="9" height="9"><image href="a.gif" width="9" height="9"/></svg>"#,
    );
    refuses(&drawn, "large", "limit of 64000000 pixels");
    capped(&drawn, &["get", "holder", "--sitemap", "sitemap.xmap"])
        .exits(0)
        .says("65535 by 65535 is over the limit");
}

#[test]
fn xslt_depth() {
    refuses(&transforming(&recursion("", "")), "a", "nest over 15000 deep").says("t.xsl:2");
    let function = r#"<e:function name="e:f"><e:result select="e:f()"/></e:function>
<x:template match="/"><x:value-of select="e:f()"/></x:template>"#;
    let function = extended("http://exslt.org/functions", function);
    refuses(transforming("").write("t.xsl", function), "a", "ecursion");
    let evaluated = r#"<x:template match="/" xmlns:d="http://exslt.org/dynamic"><x:value-of select="d:evaluate(.)"/></x:template>"#;
    refuses(transforming(evaluated).write("a.xml", "<a>d:evaluate(.)</a>"), "a", "ecursion");
    refuses(&transforming(r#"<x:import href="t.xsl"/>"#), "a", "t.xsl");
    let nested = r#"<x:template match="a"><x:apply-templates select="b[1]"/></x:template>
<x:template match="b"><b><x:apply-templates select="following-sibling::b[1]"/></b></x:template>"#;
    refuses(transforming(nested).write("a.xml", wide(2100)), "a", "limit of 2000 levels");
}

#[test]
fn xslt_time() {
    let site = transforming(&format!(
        r#"<x:template match="/"><x:copy-of select="{SLOW}"/></x:template>"#
    ));
    refuses(site.write("a.xml", wide(1000)), "a", "limit of 5 seconds").says("t.xsl:1");
}

#[test]
fn xslt_loops_that_do_nothing() {
    let call = |n| format!(r#"<x:call-template name="t{n}"/>"#);
    let levels: String = (0..60)
        .map(|n| format!(r#"<x:template name="t{n}">{}</x:template>"#, call(n + 1).repeat(2)))
        .collect();
    let templates = format!(
        r#"<x:template match="/">{}</x:template>{levels}<x:template name="t60"/>"#,
        call(0)
    );
    refuses(&transforming(&templates), "a", "stopped at the limit of");
}

#[test]
fn xpath_time_outside_stylesheets() {
    let site = site(r#"<map:generate src="a.xml"/><map:transform type="xinclude"/>"#);
    let include = format!(
        r#"<include xmlns="http://www.w3.org/2001/XInclude" href="b.xml" xpointer="xpointer({SLOW})"/>"#
    );
    refuses(site.write("a.xml", include).write("b.xml", wide(1000)), "a", "limit of 5 seconds");
}

#[test]
fn xslt_memory() {
    let replace = r#"<x:value-of xmlns:s="http://exslt.org/strings" select="s:replace($p, 'a', string($p))"/>"#;
    for (start, next) in [
        ("a", r#"<x:value-of select="concat($p, $p)"/>"#),
        ("<a/>", r#"<x:copy-of select="$p"/><x:copy-of select="$p"/>"#),
        ("aa", replace),
    ] {
        refuses(&transforming(&recursion(start, next)), "a", "limit of 256 MB");
    }
}

#[test]
fn a_runaway_stylesheet_is_not_given_its_time_for_each_page() {
    let site = transforming(&format!(
        r#"<x:template match="links"><x:copy-of select="."/></x:template><x:template match="a"><x:copy-of select="{SLOW}"/></x:template>"#
    ));
    let mut links = String::new();
    for page in 0..100 {
        site.write(&format!("{page}.xml"), wide(300));
        links += &format!("<a href='{page}'/>");
    }
    site.write("start.xml", format!("<links>{links}</links>"));
    let build = ["build", "--sitemap", "sitemap.xmap", "--start", "start", "--jobs", "1"];
    capped(&site, &build).exits(1).says("limit of 5 seconds").says("stopped early");
}

#[test]
fn cycles() {
    refuses(
        &site(r#"<map:generate src="cocoon:/{1}"/>"#),
        "a",
        "`cocoon:/a` is needed to make itself",
    );
    refuses(&site(r#"<map:generate src="cocoon:/{1}x"/>"#), "a", "nest over 64 deep");
    refuses(&site(r#"<map:mount uri-prefix="" src="sitemap.xmap"/>"#), "a", "nest over 64 deep");
    refuses(&site(r#"<map:redirect-to uri="cocoon:/{1}"/>"#), "a", "nest over 64 deep");

    let included = site(r#"<map:generate src="a.xml"/><map:transform type="xinclude"/>"#);
    included.write(
        "a.xml",
        r#"<a><include xmlns="http://www.w3.org/2001/XInclude" href="a.xml"/></a>"#,
    );
    refuses(&included, "a", "nest over 64 deep");

    let forked = site(
        r#"<map:generate src="a.xml"/><map:transform src="t.xsl"><map:parameter name="p" value="cocoon:/{1}"/></map:transform>"#,
    );
    let both = r#"<x:param name="p"/><x:template match="/"><x:copy-of select="document(concat($p, 'a')) | document(concat($p, 'b'))"/></x:template>"#;
    refuses(forked.write("t.xsl", stylesheet(both)), "a", "nest over 64 deep");
}

#[test]
fn pipelines_that_double_at_each_level() {
    let doubling = |first: &str, second: &str| {
        site(&format!(
            r#"<map:match pattern="x*"><map:aggregate element="a"><map:part src="cocoon:/{{1}}{first}"/><map:part src="cocoon:/{{1}}{second}"/></map:aggregate><map:serialize type="xml"/></map:match><map:generate src="a.xml"/>"#
        ))
    };
    let text = format!("<a>{}</a>", "x".repeat(1 << 20));
    refuses(doubling("", "").write("a.xml", text), &"x".repeat(40), "320 MB of documents");
    // A debug build takes most of the 10 s to make so many requests, so this has no cap.
    doubling("y", "z")
        .run(&["get", &"x".repeat(40), "--sitemap", "sitemap.xmap"])
        .exits(1)
        .says("limit of 100000 `cocoon:` requests");
}

#[test]
fn folders_that_hold_themselves() {
    let site = site(
        r#"<map:generate type="directory" src="."><map:parameter name="depth" value="99"/></map:generate>"#,
    );
    for name in ["one", "two"] {
        std::os::unix::fs::symlink(".", site.path(name)).unwrap();
    }
    refuses(&site, "a", "over 32 folders deep");
}

#[test]
fn regexps_and_wildcards() {
    let matching = |kind: &str, pattern: &str| {
        site(&format!(
            r#"<map:match type="{kind}" pattern="{pattern}"><map:read src="a.xml"/></map:match><map:generate src="no.xml"/>"#
        ))
    };
    let uri = "a".repeat(200);
    refuses(&matching("regexp", r"^(a*)*\1b$"), &uri, "1000000 backtracking steps");
    // These two need no limit: they do not match, and the next step is reached.
    refuses(&matching("regexp", "^(a+)+b$"), &uri, "no.xml");
    refuses(&matching("wildcard", &("**a".repeat(30) + "*b*")), &uri, "no.xml");
}

#[test]
fn links_that_grow_for_ever() {
    let growing = |links: &str| {
        let site = site(
            r#"<map:generate src="a.xml"/><map:transform src="t.xsl"><map:parameter name="p" value="{1}"/></map:transform>"#,
        );
        let template =
            format!(r#"<x:param name="p"/><x:template match="/"><r>{links}</r></x:template>"#);
        site.write("t.xsl", stylesheet(&template));
        capped(&site, &["build", "--sitemap", "sitemap.xmap", "--start", "0"]).exits(1)
    };
    growing(r#"<a href="more/0"/>"#).says("limit of 5 folders of one name");
    growing(r#"<a href="{string-length($p)}-and-a-long-way-further/0"/>"#)
        .says("limit of 2048 bytes");
    // Each page has several such links, so there are millions of URIs within the limits for one.
    let folders = ["a", "b", "c", "d"].map(|name| format!(r#"<a href="{name}/0"/>"#));
    growing(&folders.concat()).says("other links have run into limits");
    growing(r#"<a href="{$p}0"/><a href="{$p}1"/>"#)
        .says("100 links that each lead to a longer URI");
}

#[test]
fn properties_that_double_at_each_step() {
    let project = Sandbox::project(&[]);
    let levels: String = (0..40).map(|n| format!("p{n}=${{p{0}}}${{p{0}}}\n", n + 1)).collect();
    project.write("forrest.properties", levels);
    capped(&project, &["build"]).exits(2).says("`p0` expands past the limit");
}

#[test]
fn includes_that_multiply() {
    let site = site(r#"<map:generate src="{1}.xml"/><map:transform type="xinclude"/>"#);
    for level in 0..30 {
        let include = format!(r#"<xi:include href="{}.xml"/>"#, level + 1);
        let text =
            format!(r#"<a xmlns:xi="http://www.w3.org/2001/XInclude">{include}{include}</a>"#);
        site.write(&format!("{level}.xml"), text);
    }
    // Text counts as nodes too, and a debug build gets through it sooner.
    let text =
        r#"<a><include xmlns="http://www.w3.org/2001/XInclude" href="a.txt" parse="text"/></a>"#;
    site.write("30.xml", text).write("a.txt", "x".repeat(1 << 20));
    refuses(&site, "0", "nodes");
}

#[test]
fn a_download() {
    let (address, _requests) = mock(" ".repeat(33 << 20));
    let site = site(&format!(r#"<map:generate src="{address}/a.xml"/>"#));
    capped(&site, &["get", "a", "--sitemap", "sitemap.xmap", "--allow-network"])
        .exits(1)
        .says("32 MB");
}
