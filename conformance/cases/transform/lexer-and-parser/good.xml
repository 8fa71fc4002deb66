<r><text xmlns="http://chaperon.sourceforge.net/schema/text/1.0">1 + 2^3^4 + 5</text></r>
