<r>
  <section><title> A b/c: d? </title><section id="own"><title>Inner</title></section></section>
  <section><title>Thé <em>x</em> y</title></section>
  <section><title>two
    lines</title></section>
  <section id=""><title>Blank</title></section>
</r>
