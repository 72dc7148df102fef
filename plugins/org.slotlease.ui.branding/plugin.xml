<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="SlotLease" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="SlotLease"/>
      <property name="aboutText" value="SlotLease designs and simulates TDMA networks with slot leasing."/>
      <property name="windowImages" value="platform:/plugin/org.slotlease.ui/icons/slotlease.png,platform:/plugin/org.slotlease.ui/icons/slotlease@2x.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.slotlease.ui.branding.Examples"/>
  </extension>
</plugin>
