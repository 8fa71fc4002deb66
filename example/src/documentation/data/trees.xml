<?xml version="1.0" encoding="UTF-8"?>
<trees>
  <tree name="Silver birch" species="Betula pendula" leaves="deciduous"/>
  <tree name="Scots pine" species="Pinus sylvestris" leaves="evergreen"/>
  <tree name="Beech" species="Fagus sylvatica" leaves="deciduous"/>
  <tree name="Yew" species="Taxus baccata" leaves="evergreen"/>
</trees>
