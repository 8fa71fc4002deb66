<?xml version="1.0" encoding="UTF-8"?>
<!-- The words that the PDF adds to a page, in Chinese. -->
<catalogue xml:lang="zh">
  <message key="Table of contents">目录</message>
  <message key="Table">表</message>
  <message key="Version">版本</message>
  <message key="by">作者：</message>
  <message key="Note:">注意</message>
  <message key="Warning:">警告</message>
  <message key="NOTICE:">声明</message>
  <message key="FIXME">待修正</message>
</catalogue>
