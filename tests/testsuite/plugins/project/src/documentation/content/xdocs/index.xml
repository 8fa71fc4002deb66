<!DOCTYPE document PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "http://forrest.apache.org/dtd/document-v20.dtd">
<document>
  <header><title>Acorn</title></header>
  <body>
    <p>
      Read the <a href="site:notes">notes</a> <em>first</em>, since this sentence is long enough to need a second
      line: a*b &lt;c&gt;, <code>x`y</code>, <a href="https://acorn.example/a_(b)">elsewhere</a>.
    </p>
    <section>
      <title>Two steps</title>
      <p>1. is not a list</p>
      <ol>
        <li>Plant<ul><li>deep</li></ul>and water</li>
        <li>Wait</li>
      </ol>
      <source>
        grow()

        rest()
      </source>
      <note>Slowly.</note>
      <table>
        <tr><th>Year</th><th>Height</th></tr>
        <tr><td>1</td><td>a | b</td></tr>
      </table>
    </section>
  </body>
</document>
