<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE document PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "document-v20.dtd">
<document>
  <header>
    <title>Welcome</title>
    <abstract>A small site that shows what goes where. Change any of it to make it your own.</abstract>
  </header>
  <body>
    <section id="run">
      <title>Run it</title>
      <source>sylvan serve    # preview at http://127.0.0.1:8888/
sylvan check    # find broken links and invalid pages
sylvan build    # write the site to build/site</source>
      <p>Then change this sentence in <code>index.xml</code>. The preview follows when you save.</p>
    </section>

    <section id="files">
      <title>What is where</title>
      <table>
        <tr><th>In <code>src/documentation</code></th><th>Holds</th></tr>
        <tr><td><code>content/xdocs</code></td><td>The pages, one file each</td></tr>
        <tr><td><code>content/xdocs/site.xml</code></td><td>The menus, and a name for each page</td></tr>
        <tr><td><code>content/xdocs/tabs.xml</code></td><td>The tabs</td></tr>
        <tr><td><code>resources/images</code></td><td>Pictures</td></tr>
        <tr><td><code>skinconf.xml</code></td><td>The site's name, logo and colours</td></tr>
        <tr><td><code>sitemap.xmap</code></td><td>Pipelines of your own, if you want any</td></tr>
      </table>
    </section>

    <section id="pipeline">
      <title>How a page is made</title>
      <p>Every source becomes a document, and every rendition is made from that document.</p>
      <figure src="images/pipeline.svg" alt="Any source becomes page.xml, which becomes page.html and page.pdf."/>
      <p>Read on in <a href="site:writing">Writing in XML</a> or <a href="site:markdown">Writing in Markdown</a>.</p>
    </section>
  </body>
</document>
