<useCases>
  <title>Planting</title>
  <useCase>
    <title>Dig</title>
    <steps><step><title>Find a spade</title><fixme priority="Blocker">No spade yet.</fixme></step></steps>
  </useCase>
</useCases>
