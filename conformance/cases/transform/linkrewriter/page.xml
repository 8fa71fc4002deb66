<r>
  <a href="site:index" title="site:index"/><img src="site:guide/index"/><a href="site:faq"/><a href="site:gone"/><a href="site:bare"/>
  <a href="other:index"/><a href="index"/><p style="x: url(site:index)"/><a xmlns="urn:other" href="site:index"/>
</r>
