<r xmlns:i="http://apache.org/cocoon/include/1.0">
  <i:includexml>
    <i:src>cocoon:/echo</i:src>
    <i:parameters><i:parameter><i:name>q</i:name><i:value>a b</i:value></i:parameter></i:parameters>
  </i:includexml>
  <i:includexml ignoreErrors="true"><i:src>gone.xml</i:src></i:includexml>
</r>
