<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in Chinese. -->
<catalogue xml:lang="zh">
  <message key="en">zh</message>
  <message key="Skip to content">跳到正文</message>
  <message key="Home">首页</message>
  <message key="Site Linkmap Table of Contents">网站地图</message>
  <message key="Language">语言</message>
  <message key="Menu">菜单</message>
  <message key="Site sections">网站栏目</message>
  <message key="Subsections">子栏目</message>
  <message key="Breadcrumb">导航路径</message>
  <message key="On this page">本页内容</message>
  <message key="Link to this section">本节链接</message>
  <message key="Back to the questions">返回问题列表</message>
  <message key="Previous and next">上一页和下一页</message>
  <message key="Previous">上一页</message>
  <message key="Next">下一页</message>
  <message key="Search">搜索</message>
  <message key="Search the site with">站内搜索</message>
  <message key="Search results">搜索结果</message>
  <message key="Results: {0}">{0} 个结果</message>
  <message key="No results">没有结果</message>
  <message key="The search could not be loaded">无法加载搜索</message>
  <message key="Print">打印</message>
  <message key="Font size:">字号：</message>
  <message key="Smaller text">缩小文字</message>
  <message key="Larger text">放大文字</message>
  <message key="Last Published:">最后发布：</message>
  <message key="More">更多</message>
  <message key="Note">注意</message>
  <message key="Warning">警告</message>
  <message key="Fixme">待修正</message>
  <message key="Notice">声明</message>
  <message key="Type">类型</message>
  <message key="by">作者：</message>
  <message key="version">版本</message>
</catalogue>
