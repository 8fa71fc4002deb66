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
      <tr><td><code>writing</code></td><td><a href="writing">The page of that name, in the format that you are reading</a></td></tr>
      <tr><td><code>writing.xml</code></td><td><a href="writing.xml">The page that this source makes</a></td></tr>
      <tr>
        <td><code>writing</code>, with <code>content-type="application/pdf"</code></td>
        <td><a href="writing" content-type="application/pdf">Its PDF</a></td>
      </tr>
      <tr><td><code>writing.print.html</code></td><td><a href="writing.print.html">Its variant for printing</a></td></tr>
      <tr><td><code>java:org.example.wood.Tree</code></td><td><a href="java:org.example.wood.Tree">A Java class</a></td></tr>
      <tr><td><code>person:ann</code></td><td><a href="person:ann">A person</a></td></tr>
      <tr><td><code>mail:1234@example.org</code></td><td><a href="mail:1234@example.org">A message in an archive</a></td></tr>
      <tr><td><code>search:oak trees</code></td><td><a href="search:oak trees">A search</a></td></tr>
      <tr><td><code>linking.html?forrest-part=tabs.xml</code></td><td><a href="linking.html?forrest-part=tabs.xml">This page's tabs as XML, under <code>sylvan serve</code></a></td></tr>
    </table>
    <p>A build reports each link that leads nowhere, with the page that holds it.</p>
  </body>
</document>
