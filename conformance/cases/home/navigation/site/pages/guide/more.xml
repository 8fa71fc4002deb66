<document>
  <header><title>More</title></header>
  <body><section id="deep"><title>Deep</title><p><a href="intro.html">back</a></p></section></body>
</document>
