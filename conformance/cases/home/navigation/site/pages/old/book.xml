<book>
  <menu label="Old"><menu-item label="Page" href="../old/page.html"/></menu>
</book>
