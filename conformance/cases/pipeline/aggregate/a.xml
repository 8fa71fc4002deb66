<?before a?><!-- before --><a id="1">text<in/></a>
