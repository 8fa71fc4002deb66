<document><header><title>API changes</title></header><body><p>Our own page.</p></body></document>
