<r v="1"><h>head</h><s id="a"><p>1</p><p>2</p></s><s id="b"><p>3</p><p>4</p></s></r>
