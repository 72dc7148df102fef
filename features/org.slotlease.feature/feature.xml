<?xml version="1.0" encoding="UTF-8"?>
<!-- Libraries are required by version range and not included, so that an installed Xtext or EMF can serve. -->
<feature id="org.slotlease.feature" label="SlotLease" version="0.1.0.qualifier" provider-name="SlotLease">
  <description>Write, simulate and understand TDMA networks with slot leasing.</description>
  <copyright>Copyright (c) 2026 the SlotLease contributors</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
SlotLease is made available under the terms of the Eclipse Public License 2.0, which is in this feature's file LICENSE.
The libraries that it installs have licences of their own, which the feature's file licences/LIBRARIES.txt lists.
  </license>
  <plugin id="org.slotlease.engine" version="0.0.0"/>
  <plugin id="org.slotlease.study" version="0.0.0"/>
  <plugin id="org.slotlease.dsl" version="0.0.0"/>
  <plugin id="org.slotlease.dsl.ide" version="0.0.0"/>
  <plugin id="org.slotlease.export" version="0.0.0"/>
  <plugin id="org.slotlease.ui" version="0.0.0"/>
</feature>
