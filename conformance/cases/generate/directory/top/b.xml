<doc id="b"><title>B</title><title>Again</title></doc>
