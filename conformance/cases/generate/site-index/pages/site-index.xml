<site-index><leaf uri="oak"/></site-index>
