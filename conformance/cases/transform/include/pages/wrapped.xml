<r xmlns:i="http://apache.org/cocoon/include/1.0">
  <i:include src="a.xml" element="w" ns="urn:w" prefix="w"/>
  <i:include src="a.xml" select="/a/b[2]" element="w"/>
  <i:include src="a.xml" strip-root="true"/>
</r>
