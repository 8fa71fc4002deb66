<!-- Settings that the documentation sites of Forrest plugins include in their skinconf.xml. -->
<project-logo>images/project.png</project-logo>
<group-logo>images/project-logo.png</group-logo>
<group-name>Apache Forrest</group-name>
<group-url>http://forrest.apache.org/</group-url>
<favicon-url>favicon.ico</favicon-url>
<toc location="page" max-depth="2" min-sections="1"/>
<obfuscate-mail-links>true</obfuscate-mail-links>
<obfuscate-mail-value>.at.</obfuscate-mail-value>

<!-- Such a site loads few output plugins, so its pages offer no other format. -->
<disable-pdf-link>true</disable-pdf-link>
<disable-pod-link>true</disable-pod-link>
<disable-print-link>true</disable-print-link>
<disable-txt-link>true</disable-txt-link>
<disable-xml-link>true</disable-xml-link>
