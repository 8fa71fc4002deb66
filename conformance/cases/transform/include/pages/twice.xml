<r xmlns:i="http://apache.org/cocoon/include/1.0"><i:include src="newer.xml"/></r>
