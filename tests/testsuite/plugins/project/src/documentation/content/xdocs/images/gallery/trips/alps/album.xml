<albuminfo><title>The Alps</title><description>Larches.</description></albuminfo>
