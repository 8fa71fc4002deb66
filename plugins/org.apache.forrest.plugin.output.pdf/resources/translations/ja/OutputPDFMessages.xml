<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in Japanese. -->
<catalogue xml:lang="ja">
  <message key="Table of contents">目次</message>
  <message key="Table">表</message>
  <message key="Version">バージョン</message>
  <message key="by">著者:</message>
  <message key="Note:">注記</message>
  <message key="Warning:">警告</message>
  <message key="NOTICE:">お知らせ</message>
  <message key="FIXME">要修正</message>
</catalogue>
