<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.slotlease.feature"><category name="slotlease"/></feature>
  <category-def name="slotlease" label="SlotLease"/>
</site>
