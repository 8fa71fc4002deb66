<catalogue><message key="tea">Tea</message><message key="rich">very <b>hot</b></message><message key="order">{0} cups of {kind}</message></catalogue>
