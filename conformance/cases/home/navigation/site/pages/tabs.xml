<tabs>
  <tab id="home" label="Home" dir=""/>
  <tab id="guide" label="Guide" href="site:intro"/>
</tabs>
