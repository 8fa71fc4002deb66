<r xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <v><i18n:translate><i18n:text>order</i18n:text><i18n:param>2</i18n:param><i18n:param name="kind"><i18n:text>tea</i18n:text></i18n:param></i18n:translate></v>
  <v><i18n:translate><i18n:text>{1} and {0}{2}</i18n:text><i18n:param>a</i18n:param><i18n:param><b>b</b></i18n:param></i18n:translate></v>
  <v><i18n:choose><i18n:when locale="fr">fr</i18n:when><i18n:when locale="de">de</i18n:when><i18n:otherwise>other</i18n:otherwise></i18n:choose></v>
  <v><i18n:if locale="de">de</i18n:if><i18n:if locale="*">any</i18n:if></v>
</r>
