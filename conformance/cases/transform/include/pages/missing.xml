<r xmlns:i="http://apache.org/cocoon/include/1.0"><i:include src="gone.xml"/></r>
