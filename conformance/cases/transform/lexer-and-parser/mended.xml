<text xmlns="http://chaperon.sourceforge.net/schema/text/1.0" line="1" column="1">1 + (2 + + ^) + (?)</text>
