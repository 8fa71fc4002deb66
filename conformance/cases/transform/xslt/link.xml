<a href="b.html?c=d"/>
