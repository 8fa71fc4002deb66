<r xmlns:xlink="http://www.w3.org/1999/xlink">
  <a href="a.html#part"/><a href="a.html?q=1"/><a href="#top"/><a href=""/><a href="http://example.org/"/><a href="mailto:a@example.org"/>
  <img src="b.png" longdesc="b.html"/><td background="c.png"/><form action="d"/><a href="a.html?q=1"/>
  <use xlink:type="simple" xlink:href="e.svg"/><both href="g" src="h"/><a xmlns="urn:other" href="i"/>
</r>
