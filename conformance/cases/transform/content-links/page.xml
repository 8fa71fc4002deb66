<document><a href="../page#top"/><a href="lost"/><a href="../page" content-type="application/pdf"/><a href="person:a b"/></document>
