<r><a href="request-param:q" src="request-param:q"/><a href="http://example.org/"/></r>
