<site label="Site" href="">
  <about label="About" tab="home">
    <guides label="Guides" href="guide/intro-to-guides.html"/>
    <index label="Welcome" href="index.html"/>
  </about>
  <guide label="Guide" href="guide/" tab="guide">
    <intro label="Intro" href="intro.html"/>
    <secret label="Secret" href="secret.html" type="hidden"/>
    <more label="More" href="more.html"/>
  </guide>
</site>
