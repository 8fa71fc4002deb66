<skinconfig>
  <project-name>Acorn</project-name>
  <project-url>https://acorn.example</project-url>
  <disable-pdf-link>true</disable-pdf-link>
</skinconfig>
