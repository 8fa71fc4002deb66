<site><guide href="guide/"><index href="guide/index.html"/><faq href="faq.html#top"/></guide><index href="index.html"/><bare/></site>
