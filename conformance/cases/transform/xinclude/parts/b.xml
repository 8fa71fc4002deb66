<b xmlns:p="urn:p"><i id="one">1</i><i>2</i><p:i>3</p:i></b>
