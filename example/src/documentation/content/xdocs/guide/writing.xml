<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE document PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "document-v20.dtd">
<document>
  <header>
    <title>Writing in XML</title>
  </header>
  <body>
    <section id="start">
      <title>Start a page</title>
      <ol>
        <li>
          Save this as <code>content/xdocs/hello.xml</code>:
          <source class="language-xml"><![CDATA[<document>
  <header><title>Hello</title></header>
  <body>
    <section id="first">
      <title>A first section</title>
      <p>Some words.</p>
    </section>
  </body>
</document>]]></source>
        </li>
        <li>
          Add it to a group in <code>site.xml</code>:
          <source class="language-xml"><![CDATA[<hello label="Hello" href="hello.html"/>]]></source>
        </li>
      </ol>
      <note>A build follows links, so a page that nothing links to is not written.</note>
    </section>

    <section id="markup">
      <title>Markup</title>
      <p>
        Paragraphs, lists, tables, <strong>strong</strong> and <em>emphasised</em> text and
        <code>code</code> are written as in HTML. A few elements go beyond it.
      </p>
      <dl>
        <dt><code>section</code></dt>
        <dd>Has a title and may hold more sections. The table of contents is made from them.</dd>
        <dt><code>source</code></dt>
        <dd>A listing. A class such as <code>language-java</code> has it coloured.</dd>
        <dt><code>figure</code></dt>
        <dd>A picture on a line of its own.</dd>
        <dt><code>note</code>, <code>warning</code></dt>
        <dd>A remark that stands out.</dd>
      </dl>
      <warning>
        Give each section an <code>id</code>. Without one, its anchor is made from its title, and
        links to it break when the title changes.
      </warning>
    </section>
  </body>
</document>
