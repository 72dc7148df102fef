<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Editing -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.slotlease.ui.scenario" name="SlotLease Scenario" base-type="org.eclipse.core.runtime.text"
        file-extensions="tdma" priority="high" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.slotlease.ui.scenario" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.slotlease.ui.scenario" icon="icons/slotlease.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.slotlease.ui.editor.SyntaxColours" contentType="org.slotlease.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.slotlease.ui.editor.LiveErrors" contentType="org.slotlease.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.slotlease.ui.editor.Folds" contentType="org.slotlease.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.slotlease.ui.editor.Proposals" contentType="org.slotlease.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.slotlease.ui.hover" class="org.slotlease.ui.editor.Hovers" contentType="org.slotlease.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="org.slotlease.ui.editor.Brackets" contentType="org.slotlease.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.slotlease.ui.editor.AutoEdits" contentType="org.slotlease.ui.scenario"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.slotlease.ui.references" class="org.slotlease.ui.search.ReferencesPage"
        searchResultClass="org.slotlease.ui.search.FoundReferences"/>
  </extension>
  <extension point="org.eclipse.help.toc">
    <toc file="manual/toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.slotlease.ui.links" name="SlotLease Definition" class="org.slotlease.ui.editor.Hyperlinks"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="org.slotlease.ui.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.slotlease.ui.tester" namespace="org.slotlease.ui" properties="isScenario"
        type="java.lang.Object" class="org.slotlease.ui.editor.ScenarioTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.slotlease.ui.editing">
      <and>
        <with variable="activePartId"><equals value="org.eclipse.ui.genericeditor.GenericEditor"/></with>
        <with variable="activeEditorInput"><test property="org.slotlease.ui.isScenario"/></with>
      </and>
    </definition>
    <definition id="org.slotlease.ui.runnableSelected">
      <and>
        <count value="1"/>
        <iterate>
          <or>
            <test property="org.slotlease.ui.isScenario"/>
            <adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.name" value="*.tdma"/>
                <test property="org.eclipse.core.resources.name" value="*.sim.json"/>
              </or>
            </adapt>
          </or>
        </iterate>
      </and>
    </definition>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.slotlease.ui.commands" name="SlotLease"/>
    <command id="org.slotlease.ui.format" name="Format" categoryId="org.slotlease.ui.commands"/>
    <command id="org.slotlease.ui.toggleComment" name="Toggle Comment" categoryId="org.slotlease.ui.commands"/>
    <command id="org.slotlease.ui.rename" name="Rename Everywhere..." categoryId="org.slotlease.ui.commands"/>
    <command id="org.slotlease.ui.generate" name="Generate..." categoryId="org.slotlease.ui.commands"
        description="Write a scenario for another tool" defaultHandler="org.slotlease.ui.launch.GenerateHandler"/>
    <command id="org.slotlease.ui.tune" name="Tune Scenario" categoryId="org.slotlease.ui.commands"
        description="Search the lending settings for the lowest loss that keeps the expect lines true"
        defaultHandler="org.slotlease.ui.launch.TuneHandler"/>
    <command id="org.slotlease.ui.verify" name="Verify Scenario" categoryId="org.slotlease.ui.commands"
        description="Search a small network for a collision"
        defaultHandler="org.slotlease.ui.launch.VerifyHandler"/>
    <command id="org.slotlease.ui.capacity" name="Find Capacity" categoryId="org.slotlease.ui.commands"
        description="Find the largest factor on the traffic at which the expect lines hold"
        defaultHandler="org.slotlease.ui.launch.CapacityHandler"/>
    <command id="org.slotlease.ui.openResults" name="Show in Results" categoryId="org.slotlease.ui.commands"
        defaultHandler="org.slotlease.ui.results.OpenResultsHandler"/>
    <command id="org.slotlease.ui.openTrace" name="Show in Timeline" categoryId="org.slotlease.ui.commands"
        defaultHandler="org.slotlease.ui.views.OpenTraceHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.slotlease.ui.format" class="org.slotlease.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.slotlease.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.slotlease.ui.toggleComment" class="org.slotlease.ui.editor.CommentHandler">
      <activeWhen><reference definitionId="org.slotlease.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.slotlease.ui.search.ReferencesHandler">
      <activeWhen><reference definitionId="org.slotlease.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.slotlease.ui.rename" class="org.slotlease.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.slotlease.ui.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.slotlease.ui.editorKeys" name="Editing SlotLease Scenarios" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.slotlease.ui.format" contextId="org.slotlease.ui.editorKeys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.slotlease.ui.toggleComment" contextId="org.slotlease.ui.editorKeys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.slotlease.ui.rename" contextId="org.slotlease.ui.editorKeys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="org.slotlease.ui.format"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.slotlease.ui.toggleComment"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.slotlease.ui.rename"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.slotlease.ui.generate" icon="icons/export.png">
        <visibleWhen><reference definitionId="org.slotlease.ui.editing"/></visibleWhen>
      </command>
      <menu label="Study">
        <visibleWhen><reference definitionId="org.slotlease.ui.editing"/></visibleWhen>
        <command commandId="org.slotlease.ui.tune"/>
        <command commandId="org.slotlease.ui.verify"/>
        <command commandId="org.slotlease.ui.capacity"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=emptyLaunchGroup">
      <command commandId="org.slotlease.ui.tune"/>
      <command commandId="org.slotlease.ui.verify"/>
      <command commandId="org.slotlease.ui.capacity"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu label="Study">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <instanceof value="org.eclipse.jface.viewers.IStructuredSelection"/>
            <reference definitionId="org.slotlease.ui.runnableSelected"/>
          </with>
        </visibleWhen>
        <command commandId="org.slotlease.ui.tune"/>
        <command commandId="org.slotlease.ui.verify"/>
        <command commandId="org.slotlease.ui.capacity"/>
      </menu>
      <command commandId="org.slotlease.ui.generate" icon="icons/export.png">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <instanceof value="org.eclipse.jface.viewers.IStructuredSelection"/>
            <reference definitionId="org.slotlease.ui.runnableSelected"/>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.slotlease.ui.openResults" icon="icons/results.png">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.name" value="results.json"/>
                <and>
                  <instanceof value="org.eclipse.core.resources.IFolder"/>
                  <test property="org.eclipse.core.resources.projectNature" value="org.slotlease.ui.nature"/>
                </and>
              </or>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.slotlease.ui.openTrace" icon="icons/timeline.png">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.name" value="*.csv"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.slotlease.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Projects -->
  <extension id="problem" name="SlotLease Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="verdict" name="SlotLease Expectation" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.slotlease.ui.problem" class="org.slotlease.ui.project.QuickFixes"/>
  </extension>
  <extension id="builder" name="SlotLease Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true"><run class="org.slotlease.ui.project.ScenarioBuilder"/></builder>
  </extension>
  <extension id="nature" name="SlotLease" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.slotlease.ui.project.Nature"/></runtime>
    <builder id="org.slotlease.ui.builder"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.slotlease.ui.wizards" name="SlotLease"/>
    <wizard id="org.slotlease.ui.newProject" name="SlotLease Project" category="org.slotlease.ui.wizards" project="true"
        icon="icons/slotlease.png" class="org.slotlease.ui.project.NewProjectWizard">
      <description>A project with a first scenario, ready to run.</description>
    </wizard>
    <wizard id="org.slotlease.ui.newScenario" name="SlotLease Scenario" category="org.slotlease.ui.wizards"
        icon="icons/scenario.png" class="org.slotlease.ui.project.NewScenarioWizard">
      <description>A scenario file from a template, ready to run.</description>
    </wizard>
  </extension>

  <!-- Running -->
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- Run As appears only on what declares this adapter. It is never asked for one, so there is no class. -->
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
    <factory adaptableType="org.eclipse.ui.IURIEditorInput" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.slotlease.ui.simulation" name="SlotLease Simulation" modes="run"
        delegate="org.slotlease.ui.launch.Launcher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.slotlease.ui.simulationImage" configTypeID="org.slotlease.ui.simulation" icon="icons/slotlease.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.slotlease.ui.tabs" type="org.slotlease.ui.simulation"
        description="Simulate the scenarios of a file" class="org.slotlease.ui.launch.Tabs"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.slotlease.ui.shortcut" label="SlotLease Simulation" modes="run" icon="icons/slotlease.png"
        class="org.slotlease.ui.launch.Shortcut">
      <contextualLaunch>
        <enablement><with variable="selection"><reference definitionId="org.slotlease.ui.runnableSelected"/></with></enablement>
      </contextualLaunch>
      <configurationType id="org.slotlease.ui.simulation"/>
    </shortcut>
  </extension>
  <extension id="run" point="org.eclipse.core.runtime.applications">
    <application><run class="org.slotlease.ui.launch.HeadlessRun"/></application>
  </extension>

  <!-- Seeing -->
  <extension point="org.eclipse.ui.views">
    <category id="org.slotlease.ui.views" name="SlotLease"/>
    <view id="org.slotlease.ui.results" name="Results" category="org.slotlease.ui.views" icon="icons/results.png"
        class="org.slotlease.ui.results.ResultsView"/>
    <view id="org.slotlease.ui.topology" name="Topology" category="org.slotlease.ui.views" icon="icons/topology.png"
        class="org.slotlease.ui.views.TopologyView"/>
    <view id="org.slotlease.ui.timeline" name="Timeline" category="org.slotlease.ui.views" icon="icons/timeline.png"
        class="org.slotlease.ui.views.TimelineView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.slotlease.ui.perspective" name="SlotLease" icon="icons/slotlease.png" class="org.slotlease.ui.Perspective"/>
  </extension>
</plugin>
