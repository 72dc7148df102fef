<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="SlotLease" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="SlotLease"/>
      <property name="aboutText" value="SlotLease {0}&#10;&#10;Designs and simulates TDMA networks with slot leasing.&#10;Built on the Eclipse Platform, EMF and Xtext.&#10;&#10;Copyright (c) 2026 the SlotLease contributors, under the Eclipse Public License 2.0.&#10;Charts by JFreeChart, (C) David Gilbert and Contributors, under the LGPL 2.1.&#10;The product's folder licences has every library's terms."/>
      <property name="aboutImage" value="icons/slotlease@2x.png"/>
      <property name="windowImages" value="icons/slotlease.png,icons/slotlease@2x.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.slotlease.ui.branding.Examples"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.slotlease.ui.branding.Product"/>
  </extension>
  <extension point="org.eclipse.ui.intro">
    <intro id="org.slotlease.ui.branding.welcome" label="Welcome" class="org.slotlease.ui.branding.Welcome"
        icon="icons/slotlease.png"/>
    <introProductBinding introId="org.slotlease.ui.branding.welcome" productId="org.slotlease.ui.branding.product"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.slotlease.ui.branding.Manual"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.eclipse.ui.help.dynamicHelp" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F11" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <!-- The bundle that runs scenarios also brings a debugger, and others bring version control. Neither has a use here. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.slotlease.ui.branding.unused" name="Debugging and Version Control">
      <enabledWhen><with variable="activeWorkbenchWindow"><equals value="never"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.slotlease.ui.branding.unused"
        pattern="org\.eclipse\.debug\.ui/.*(\.(Open)?Debug(Last|Configurations|WithC|History|DropDown|Perspective)|View$|[bB]reakpoint|contextualLaunch\.(debug|profile)).*"/>
    <activityPatternBinding activityId="org.slotlease.ui.branding.unused"
        pattern="org\.eclipse\.team\.ui/.*(Synchroniz|ProjectSet|[sS]ync|ConfigureProject|TeamPreferences).*"/>
  </extension>
</plugin>
