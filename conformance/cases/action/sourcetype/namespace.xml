<a xmlns="urn:n"/>
