<list>
  <n>one</n>
</list>
