<n:note xmlns:n="urn:n"/>
