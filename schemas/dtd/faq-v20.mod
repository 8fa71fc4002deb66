<!-- The elements of FAQ 2.0: questions are grouped in a `faqsection`. Load a document module first. -->
<!ELEMENT faqs (title?, authors?, (faq|faqsection)+)>  <!ATTLIST faqs %common.att;>
<!ELEMENT faqsection (title, (faq|faqsection)+)>  <!ATTLIST faqsection %common.att;>
<!ENTITY % shared-faq SYSTEM "shared/faq.mod">
%shared-faq;
