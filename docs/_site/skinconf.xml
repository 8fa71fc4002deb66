<?xml version="1.0" encoding="UTF-8"?>
<skinconfig>
  <project-name>sylvan</project-name>
  <project-url>index.html</project-url>
  <project-logo/>
  <group-logo/>
</skinconfig>
