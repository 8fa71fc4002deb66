<text xmlns="http://chaperon.sourceforge.net/schema/text/1.0" source="notes" line="5" column="3">1 +
# a remark
 ?# 22</text>
