<r xmlns:i18n="http://apache.org/cocoon/i18n/2.1">
  <v><i18n:number value="1234"/></v>
  <v><i18n:number value="1234.5" src-locale="en" pattern="#,##0.00"/></v>
  <v><i18n:number value="1.50"/> <i18n:number value="1250" type="int-currency-no-unit"/> <i18n:number value="2" fraction-digits="3"/></v>
  <v><i18n:number value="-7" pattern="000;(000)"/></v>
  <v><i18n:date value="2004-03-09" src-pattern="yyyy-MM-dd" pattern="dd.MM.yy"/></v>
  <v><i18n:time value="13:05" src-pattern="HH:mm" pattern="h.mm"/></v>
</r>
