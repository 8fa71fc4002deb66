<r xmlns:jx="http://apache.org/cocoon/templates/jx/1.0"><jx:import uri="endless.xml"/></r>
