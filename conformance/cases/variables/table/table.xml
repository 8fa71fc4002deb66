<table default="none"><entry key="a" value="first"/><entry key="a" value="second"/></table>
