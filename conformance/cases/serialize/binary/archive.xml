<archive xmlns="http://apache.org/cocoon/zip-archive/1.0">
  <entry name="a/dot.svg" src="dot.svg"/>
  <entry name="inline.xml" serializer="xml"><inline xmlns=""/></entry>
</archive>
