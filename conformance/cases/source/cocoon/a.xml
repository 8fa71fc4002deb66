<a>1 &amp; 2</a>
