<!DOCTYPE locations PUBLIC "-//Apache Forrest//DTD Locations V1.1//EN" "locations-v11.dtd">
<locations title="Groves">
  <location><id>old</id><title>Old grove</title><place>the hill</place><url>https://grove.example/</url></location>
</locations>
