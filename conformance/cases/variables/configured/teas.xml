<teas><tea name="a">green</tea><tea name="b">black</tea></teas>
