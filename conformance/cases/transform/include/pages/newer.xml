<r xmlns:i="http://apache.org/cocoon/include/1.0">
  <i:include src="cocoon:/echo"><i:parameter name="q" value="a b"/></i:include>
  <i:include src="../a.xml" parse="text"/>
  <i:include src="gone.xml"><i:fallback><instead/></i:fallback></i:include>
</r>
