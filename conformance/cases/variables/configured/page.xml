<r>
  <a href="simplemap:short"/><a href="simplemap:other"/>
  <a href="linkmap:/teas/tea[@name = 'b']"/><a href="linkmap:/teas/tea/@name"/>
  <a href="date:now"/><a href="site:anything"/>
</r>
