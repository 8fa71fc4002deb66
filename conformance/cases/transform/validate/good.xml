<list><n>1</n></list>
