<!DOCTYPE changes PUBLIC "-//APACHE//DTD Changes V1.0//EN" "changes-v10.dtd">
<changes title="History">
  <devs><person id="bo" name="Bo Beech" email=""/></devs>
  <release version="0.1" date="1999"><action dev="bo" type="add">Seed.</action></release>
</changes>
