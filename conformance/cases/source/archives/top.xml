<top/>
