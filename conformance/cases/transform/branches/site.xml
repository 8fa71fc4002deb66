<site tab="x"><a tab="x"/><b><c tab="y"/><d tab="x"/></b><e tab="y"/></site>
