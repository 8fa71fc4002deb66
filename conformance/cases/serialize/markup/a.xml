<r a="&lt;&quot;'&gt;&#10;é"><e/><!-- note --><?pi data?><code>a &lt; b ]]&gt; é</code>"&gt;&amp;€</r>
