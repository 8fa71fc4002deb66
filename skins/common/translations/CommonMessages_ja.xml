<?xml version="1.0" encoding="UTF-8"?>
<!-- The built-in skins' words in Japanese. -->
<catalogue xml:lang="ja">
  <message key="en">ja</message>
  <message key="Skip to content">本文へ移動</message>
  <message key="Home">ホーム</message>
  <message key="Site Linkmap Table of Contents">サイトマップ</message>
  <message key="Language">言語</message>
  <message key="Menu">メニュー</message>
  <message key="Site sections">サイトのセクション</message>
  <message key="Subsections">サブセクション</message>
  <message key="Breadcrumb">パンくずリスト</message>
  <message key="On this page">このページの内容</message>
  <message key="Link to this section">このセクションへのリンク</message>
  <message key="Back to the questions">質問一覧に戻る</message>
  <message key="Previous and next">前後のページ</message>
  <message key="Previous">前へ</message>
  <message key="Next">次へ</message>
  <message key="Search">検索</message>
  <message key="Search the site with">サイト内検索</message>
  <message key="Search results">検索結果</message>
  <message key="Results: {0}">{0} 件</message>
  <message key="No results">見つかりませんでした</message>
  <message key="The search could not be loaded">検索を読み込めませんでした</message>
  <message key="Print">印刷</message>
  <message key="Font size:">文字サイズ:</message>
  <message key="Smaller text">文字を小さく</message>
  <message key="Larger text">文字を大きく</message>
  <message key="Last Published:">最終更新:</message>
  <message key="More">詳細</message>
  <message key="Note">注記</message>
  <message key="Warning">警告</message>
  <message key="Fixme">要修正</message>
  <message key="Notice">お知らせ</message>
  <message key="Type">種別</message>
  <message key="by">著者:</message>
  <message key="version">バージョン</message>
</catalogue>
