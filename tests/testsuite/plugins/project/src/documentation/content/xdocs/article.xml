<!DOCTYPE article PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "docbookx.dtd">
<article>
  <articleinfo>
    <title>Oaks</title>
    <author><firstname>Ann</firstname><surname>Ash</surname></author>
  </articleinfo>
  <sect1 id="care">
    <title>Care</title>
    <para>Run<screen>water</screen>daily&mdash;see <xref linkend="sizes"/>.<footnote><para>Or not.</para></footnote></para>
    <table id="sizes">
      <title>Sizes</title>
      <tgroup cols="3">
        <colspec colname="a"/><colspec colname="c" colnum="3"/>
        <tbody><row><entry namest="a" nameend="c">all</entry></row></tbody>
      </tgroup>
    </table>
    <cmdsynopsis><command>prune</command><arg rep="repeat"><replaceable>twig</replaceable></arg></cmdsynopsis>
  </sect1>
</article>
