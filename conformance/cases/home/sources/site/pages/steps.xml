<howto>
  <header><title>Steps</title></header>
  <steps title="The Steps"><p>One.</p></steps>
</howto>
