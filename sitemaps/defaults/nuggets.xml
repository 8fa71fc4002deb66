<?xml version="1.0" encoding="UTF-8"?>
<!-- A page's nuggets, before plugins add theirs. -->
<nuggets/>
