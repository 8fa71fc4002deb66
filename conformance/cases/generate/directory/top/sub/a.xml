<doc/>
