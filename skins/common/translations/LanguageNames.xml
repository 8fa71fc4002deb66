<?xml version="1.0" encoding="UTF-8"?>
<!-- What each language calls itself, for the language switch. A file of this name in the project's
     translations folder adds to it. -->
<catalogue>
  <message key="ar">العربية</message>
  <message key="bg">Български</message>
  <message key="bn">বাংলা</message>
  <message key="ca">Català</message>
  <message key="cs">Čeština</message>
  <message key="da">Dansk</message>
  <message key="de">Deutsch</message>
  <message key="el">Ελληνικά</message>
  <message key="en">English</message>
  <message key="es">Español</message>
  <message key="et">Eesti</message>
  <message key="fa">فارسی</message>
  <message key="fi">Suomi</message>
  <message key="fr">Français</message>
  <message key="he">עברית</message>
  <message key="hi">हिन्दी</message>
  <message key="hr">Hrvatski</message>
  <message key="hu">Magyar</message>
  <message key="id">Bahasa Indonesia</message>
  <message key="it">Italiano</message>
  <message key="ja">日本語</message>
  <message key="ko">한국어</message>
  <message key="lt">Lietuvių</message>
  <message key="lv">Latviešu</message>
  <message key="nb">Norsk bokmål</message>
  <message key="nl">Nederlands</message>
  <message key="pl">Polski</message>
  <message key="pt">Português</message>
  <message key="ro">Română</message>
  <message key="ru">Русский</message>
  <message key="sk">Slovenčina</message>
  <message key="sl">Slovenščina</message>
  <message key="sr">Српски</message>
  <message key="sv">Svenska</message>
  <message key="th">ไทย</message>
  <message key="tr">Türkçe</message>
  <message key="uk">Українська</message>
  <message key="vi">Tiếng Việt</message>
  <message key="zh">中文</message>
</catalogue>
