<?xml version="1.0" encoding="UTF-8"?>
<!-- For an album without an album.xml: its folder's name is its title. -->
<albuminfo/>
