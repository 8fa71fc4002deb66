//! The `javadoc:` source and the plugin that makes pages from it.

use crate::sandbox::{Sandbox, assert_has};
use crate::serve::Server;

const TREE: &str = r#"package org.example;

import java.io.IOException;
import java.util.*;
import org.example.soil.Root;

/**
 * A <b>tree with a {@link Root}. It has <i>leaves</b> & {@code List<T>}.
 * <p>See {@linkplain #grow(int) growth}, {@link Leaf} and {@link Unknown}.
 *
 * @param <T> its fruit
 * @testcase org.example.TreeTest
 * @todo water {@code it}
 */
@Deprecated(since = "2")
public final class Tree<T extends Comparable<T>> extends Plant implements Iterable<T> {
    /** At most {@value}. */
    public static final int RINGS = 40, SPARE[] = {};
    private Root root;

    /**
     * {@inheritDoc} Upwards.
     * @param years {@inheritDoc}
     * @throws IOException never
     */
    @Override public Root grow(int years) throws IOException { return root; /* "x" */ }

    public void grow(String... names) {}

    public void wilt() {}

    /** One leaf. */
    public record Leaf(int size, Season season) {}
}
"#;

const PLANT: &str = "package org.example;
public abstract class Plant {
    /** Gets taller.
     * @param time how long */
    public abstract Object grow(int time);
    /** Droops. */
    public void wilt() {}
    public enum Season { /** Warm. */ SUMMER, WINTER; Season() {} }
}
class Helper {}
";

fn project() -> Sandbox {
    let project = Sandbox::project(&["input.javadoc"]);
    set(&project, "javadoc.source-roots=java, tests");
    project
        .write("java/org/example/Tree.java", TREE)
        .write("java/org/example/Plant.java", PLANT)
        .write("java/org/example/package-info.java", "/** Plants. All. */\npackage org.example;")
        .write("java/org/example/soil/package.html", "<html><body>Earth. More.</body></html>")
        .write(
            "java/org/example/soil/Root.java",
            "package org.example.soil; public interface Root {}",
        )
        .write(
            "tests/org/example/TreeTest.java",
            "package org.example;\nclass TreeTest { int oak; }",
        );
    project
}

fn set(project: &Sandbox, line: &str) {
    project.write("forrest.properties", format!("{}{line}\n", project.read("forrest.properties")));
}

/// What `javadoc:NAME` gives to a sitemap that has no home.
fn source(project: &Sandbox, name: &str) -> crate::sandbox::Run {
    project.write(
        "bare.xmap",
        r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="of/*"><map:generate src="javadoc:{1}"/><map:serialize type="xml"/></map:match>
<map:match pattern="**"><map:read src="{1}"/></map:match></map:pipeline></map:pipelines></map:sitemap>"#,
    );
    project.run(&["get", name, "--sitemap", "bare.xmap", "-D", "javadoc.source-roots=java"])
}

#[test]
fn any_sitemap_can_read_a_class() {
    let class = source(&project(), "of/org.example.Tree").exits(0).text();
    for part in [
        r#"<class name="Tree" access="public" modifiers="public final" line="16" kind="class""#,
        r#"<annotation>@Deprecated(since = "2")</annotation>"#,
        r#"<type-parameter name="T">T extends Comparable&lt;T&gt;</type-parameter>"#,
        r#"<extends><ref name="org.example.Plant" path="org/example/Plant">Plant</ref></extends>"#,
        r#"<comment>A <b>tree with a <ref name="org.example.soil.Root" path="org/example/soil/Root"><code>Root</code></ref>.</b></comment></summary>"#,
        "<i>leaves</i></b><i> &amp; <code>List&lt;T&gt;</code>",
        r#"anchor="grow(int)" access="public">growth</ref>"#,
        r#"path="org/example/Tree.Leaf""#,
        r#"<ref name="Unknown"><code>Unknown</code></ref>"#,
        r#"<tag name="param" argument="&lt;T&gt;"><comment>its fruit</comment></tag>"#,
        "At most <code>40</code>.",
        r#"anchor="SPARE"><type>int[]</type>"#,
        r#"<field name="root" access="private""#,
        r#"<throws><ref name="java.io.IOException">IOException</ref></throws>"#,
        "<comment>Gets taller. Upwards.</comment>",
        r#"argument="years"><comment>how long</comment>"#,
        r#"<parameter name="names"><type>String...</type></parameter></method>"#,
        "<comment>Droops.</comment>",
    ] {
        assert_has(&class, part);
    }
}

#[test]
fn inner_classes_and_packages_are_sources_too() {
    let project = project();
    let get = |name: &str| source(&project, &format!("of/{name}")).exits(0).text();
    assert_has(&get("org.example.Tree.Leaf"), r#"kind="record""#);
    assert_has(
        &get("org.example.Tree.Leaf"),
        r#"<component name="season"><type><ref name="org.example.Plant.Season""#,
    );
    assert_has(&get("org.example.Plant.Season"), r#"<constant name="SUMMER" access="public""#);
    assert_has(&get("org.example.Plant.Season"), r#"<constructor name="Season" access="private""#);
    assert_has(&get("org.example.Helper"), r#"access="package""#);
    assert_has(&get("org.example"), "<comment>Plants. All.</comment>");
    assert_has(&get("org.example"), r#"qualified-name="org.example.Tree.Leaf""#);
    assert_has(&get(""), "<summary><comment>Earth.</comment></summary>");
    assert!(!get("org.example.Tree%3Fsignatures").contains("<comment>"));
    assert!(!get("org.example.Tree%3Fheader").contains("<method"));
    source(&project, "of/org.example.Tree%3Fsorce").exits(1).says("did you mean `source`?");
    source(&project, "of/org.example.Trea").exits(1).says("did you mean `Tree`?");
    source(&project, "javadoc:org.example.Tree").exits(1).says("names a source");
}

#[test]
fn a_build_has_every_view_with_no_warning() {
    let project = project();
    let run = project.run(&["build"]).exits(0);
    assert_eq!(run.stderr.lines().count(), 1, "{}", run.stderr);
    let page = |name: &str| project.read(&format!("build/site/sources/{name}.html"));
    assert_has(&page("index"), r#"<a href="org/example/package-summary.html">org.example</a>"#);
    assert_has(&page("org/example/package-summary"), "One leaf.");
    assert_has(&page("org/example/Helper"), "<h1>Class Helper</h1>");
    let documentation = page("org/example/Tree-javadocs");
    assert_has(&documentation, r#"id="menu""#);
    assert_has(&documentation, r#"<div id="grow(int)""#);
    assert_has(&documentation, r#"href="Tree-source.html#L26""#);
    assert_has(&documentation, r#"<span class="keyword">int</span> oak;"#);
    assert_has(&documentation, "<div>Gets taller. Upwards.</div>");
    assert!(!documentation.contains("data-aside"));
    assert!(!documentation.contains(r#"id="root""#));
    assert_has(&page("org/example/Tree"), r#"<div id="grow(int)""#);
    assert_has(
        &page("org/example/Tree-source"),
        r##"<a id="L26" href="#L26"></a>    <span class="annotation">@Override</span>"##,
    );
    assert_has(&page("org/example/Tree-source"), r#"<span class="comment">/* "x" */</span>"#);
    assert_has(
        &page("org/example/Tree.Leaf-source"),
        r##"href="#L33"></a>    <span class="keyword">public"##,
    );
    for part in ["<svg", "+ grow(int): Root</text>", r#"href="../../org/example/Plant-uml.html""#] {
        assert_has(&page("org/example/Tree-uml"), part);
    }
    project.run(&["get", "sources/org/example/Tree-nothing.html"]).exits(1);
    project.run(&["get", "sources/org.example.Tree.html"]).exits(1);
}

#[test]
fn properties_choose_the_folder_the_default_view_and_the_members() {
    let project = project();
    set(&project, "javadoc.uri=code/api\njavadoc.default-view=uml\njavadoc.access=private");
    assert_has(&project.get("code/api/org/example/Tree.html"), "- root: Root</text>");
    assert_has(
        &project.get("code/api/org/example/Tree-javadocs.html"),
        "Tree-javadocs.html#grow(int)",
    );
    let get = |define| project.run(&["get", "code/api/index.html", "-D", define]).exits(1);
    get("javadoc.default-view=umm").says("there are: javadocs source uml");
    get("javadoc.access=all").says("make it public, protected, package or private");
    get("javadoc.source-roots=jav").says("the property `javadoc.source-roots` names it");
}

#[test]
fn a_plugin_adds_a_view_and_a_project_a_tag() {
    let stylesheet = |template: &str| {
        format!(
            r#"<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">{template}</xsl:stylesheet>"#
        )
    };
    let project = project();
    set(&project, "project.required.plugins=org.apache.forrest.plugin.input.javadoc,size");
    set(&project, "javadoc.tag.todo=todo.xsl");
    project
        .write("plugins/size/default.plugin.properties.xml", r#"<properties><property name="javadoc.view.size" value="${forrest.home}/build/plugins/size/size.xsl"/></properties>"#)
        .write("plugins/size/size.xsl", stylesheet(r#"<xsl:template match="class" mode="view"><p><xsl:value-of select="count(method)"/> methods</p></xsl:template>"#))
        .write("todo.xsl", stylesheet(r#"<xsl:template match="tag[@name = 'todo']" mode="tag"><dt>To do</dt><dd><xsl:apply-templates select="comment" mode="prose"/></dd></xsl:template>"#));
    project.run(&["build"]).exits(0);
    assert_has(&project.read("build/site/sources/org/example/Tree-size.html"), "<p>3 methods</p>");
    assert_has(
        &project.read("build/site/sources/org/example/Tree.html"),
        "<dt>To do</dt><dd>water <code",
    );
}

#[test]
fn links_for_the_javadoc_tool_lead_to_these_pages_or_stay_text() {
    let project = project();
    project.write("java/org/example/doc-files/plan.txt", "a plan").write(
        "java/org/example/Links.java",
        r#"package org.example; /** <a href="{@docRoot}/my.module/org/example/soil/package-summary.html#x">a</a>
<a href="soil/Root.html">b</a> <a href="doc-files/plan.txt">c</a> <a href="../gone.html">d</a>
<a href="site:index">e</a> <img src="doc-files/gone.png" alt="f"> */ public class Links {}"#,
    );
    project.run(&["build"]).exits(0);
    let page = project.read("build/site/sources/org/example/Links.html");
    for part in [
        r#"href="../../org/example/soil/package-summary.html#x">a"#,
        r#"href="../../org/example/soil/Root.html">b"#,
        r#"<span title="../gone.html">d"#,
        r#"href="../../../index.html">e"#,
        "[f]",
    ] {
        assert_has(&page, part);
    }
    assert_eq!(project.read("build/site/sources/org/example/doc-files/plan.txt"), "a plan");
}

#[test]
fn a_java_link_leads_to_a_class_a_member_or_a_package() {
    let project = project();
    let links = ["Tree.Leaf", "Tree#wilt", "soil", "Bush"];
    let links = links.map(|name| format!(r#"<a href="java:org.example.{name}">x</a>"#));
    project.page("deep/a.xml", "A", &format!("<p>{}</p>", links.concat()));
    let page = project.run(&["get", "deep/a.html"]).says("`java:org.example.Bush` leads nowhere");
    for target in ["Tree.Leaf.html", "Tree.html#wilt()", "soil/package-summary.html"] {
        assert_has(&page.text(), &format!(r#"href="../sources/org/example/{target}""#));
    }
}

#[test]
fn a_variant_or_a_part_of_a_page_has_its_members() {
    let project = project();
    assert_has(&project.get("sources/org/example/Tree.print.html"), "Droops.");
    assert_has(&project.get("sources/org/example/Tree.html?forrest-part=body.xml"), "Droops.");
}

#[test]
fn faulty_files_are_warnings_and_keep_their_pages() {
    let project = project();
    project
        .write(
            "java/org/example/Bad.java",
            "package org.example;\npublic class Bad {\n  int x = ;\n}",
        )
        .write("java/org/example/Worse.java", "package org.example;\n) 12 (")
        .write(
            "java/org/example/Ring.java",
            "package org.example; /** @testcase None */ class Ring extends Ring.In {}",
        )
        .write(
            "java/org/example/Old.java",
            b"package org.example;\r\n/** Caf\xe9. */ class Old {}",
        );
    let run = project.run(&["build"]).exits(0).says("this Java does not parse").says("Bad.java:3");
    run.says("Worse.java:2")
        .says("read as windows-1252")
        .says("`@testcase None` in Ring names no class");
    assert_has(&project.read("build/site/sources/org/example/Worse-source.html"), ">12<");
    assert_has(&project.read("build/site/sources/org/example/Old.html"), "Caf");
}

#[test]
fn a_changed_or_new_file_shows_on_the_next_request() {
    let project = project();
    let server = Server::start(&project, &[]);
    assert_has(&server.get("/sources/org/example/Tree.html"), "Droops.");
    project.write("java/org/example/Plant.java", PLANT.replace("Droops", "Hangs low"));
    project.write("java/Loose.java", "public class Loose {}");
    assert_has(&server.get("/sources/org/example/Tree.html"), "Hangs low.");
    assert_has(&server.get("/sources/index.html"), r#"href="Loose.html""#);
    assert_has(&server.get("/sources/Loose.html"), "Class Loose");
}
