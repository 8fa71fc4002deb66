<rss version="2.0">
  <channel>
    <title>Oak news</title>
    <item>
      <title>Buds</title>
      <link>javascript:alert(1)</link>
      <description><![CDATA[<p>Buds &amp; <b>leaves</b></p><script>alert(2)</script>]]></description>
    </item>
  </channel>
</rss>
