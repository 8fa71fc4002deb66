<?xml version="1.0" encoding="UTF-8"?>
<!-- Stands in where a project has no tabs.xml. -->
<tabs/>
