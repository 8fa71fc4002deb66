<faqs>
  <title>Questions</title>
  <faqsection><title>Part</title><faq><question>Why?</question><answer>Because.</answer></faq></faqsection>
</faqs>
