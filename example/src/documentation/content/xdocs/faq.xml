<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE faqs PUBLIC "-//APACHE//DTD FAQ V2.0//EN" "faq-v20.dtd">
<faqs>
  <title>Questions</title>
  <faq id="colours">
    <question>How do I change the colours?</question>
    <answer>
      <p>Name them in <code>skinconf.xml</code>:</p>
      <source class="language-xml"><![CDATA[<colors>
  <color name="header" value="#24405e"/>
  <color name="body" value="#ffffff" link="#1f64ad"/>
</colors>]]></source>
    </answer>
  </faq>
  <faq id="downloads">
    <question>Where do files go that should be published as they are?</question>
    <answer>In <code>content</code>, beside the <code>xdocs</code> folder.</answer>
  </faq>
  <faq id="one-page">
    <question>Can I have the whole site on one page?</question>
    <answer>Link to <code>wholesite.html</code> or <code>wholesite.pdf</code>, and it is built.</answer>
  </faq>
</faqs>
