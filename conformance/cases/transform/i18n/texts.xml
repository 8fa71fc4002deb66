<r xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <v><i18n:text> tea </i18n:text></v>
  <v><i18n:text i18n:key="tea">default</i18n:text></v>
  <v><i18n:text key="tea" catalogue="o">default</i18n:text></v>
  <v><i18n:text i18n:catalogue="o">tea</i18n:text></v>
  <v><i18n:text i18n:key="gone">default</i18n:text></v>
  <v><i18n:text i18n:key="gone"/></v>
  <v><i18n:text>gone</i18n:text></v>
  <v><i18n:text> gone too </i18n:text></v>
  <v><i18n:text>rich</i18n:text></v>
  <v><i18n:text>blank</i18n:text></v>
  <v><i18n:text/></v>
  <v><i18n:text>o:tea</i18n:text></v>
  <v a="tea" b="o:tea" c="gone" d="tea" e="rich" i18n:attr="a b c e f"/>
</r>
