<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE document PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "document-v20.dtd">
<document>
  <header>
    <title>Linking</title>
  </header>
  <body>
    <p>
      A link may name an entry of <code>site.xml</code> instead of a file. When the page moves,
      only that entry changes.
    </p>
    <table>
      <tr><th>This href</th><th>Leads to</th></tr>
      <tr><td><code>site:faq</code></td><td><a href="site:faq">The entry named faq</a></td></tr>
      <tr><td><code>site:guide/writing</code></td><td><a href="site:guide/writing">The entry writing in the group guide</a></td></tr>
      <tr><td><code>site:writing#markup</code></td><td><a href="site:writing#markup">A section of that page</a></td></tr>
      <tr><td><code>ext:w3c/xslt</code></td><td><a href="ext:w3c/xslt">An address from external-refs</a></td></tr>
      <tr><td><code>trees.html</code></td><td><a href="trees.html">A page in the same folder</a></td></tr>
    </table>
    <p>A build reports each link that leads nowhere, with the page that holds it.</p>
  </body>
</document>
