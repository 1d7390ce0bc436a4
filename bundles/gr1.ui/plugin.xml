<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>

  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="gr1.ui.specification" name="GR(1) Specification"
        base-type="org.eclipse.core.runtime.text" file-extensions="gr1">
      <describer class="gr1.ui.encoding.EncodingDescriber"/>
    </content-type>
    <content-type id="gr1.ui.spectra" name="Spectra Specification"
        base-type="gr1.ui.specification" file-extensions="spectra"/>
  </extension>
  <!-- Bound by content type alone, which yields to an editor that claims *.spectra as its own. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="gr1.ui.editor" name="GR(1) Editor" icon="icons/spec.svg"
        class="gr1.ui.editor.SpecificationEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="gr1.ui.specification"/>
      <contentTypeBinding contentTypeId="gr1.ui.spectra"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="gr1.ui.specification" class="gr1.ui.editor.ColourReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="gr1.ui.specification" class="gr1.ui.editor.ProblemMarks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="gr1.ui.specification" class="gr1.ui.editor.OccurrenceMarks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="gr1.ui.specification" class="gr1.ui.editor.FoldMarks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="gr1.ui.specification" class="gr1.ui.editor.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="gr1.ui.editor.hover" contentType="gr1.ui.specification" class="gr1.ui.editor.NameHover"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="gr1.ui.problem" class="gr1.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="gr1.ui.specification" class="gr1.ui.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="gr1.ui.editor.declarations" name="GR(1) Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="gr1.ui.editor.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.presentation">
      <part id="gr1.ui.editor"/>
    </actionSetPartAssociation>
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.annotationNavigation">
      <part id="gr1.ui.editor"/>
    </actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="gr1.ui.editor.scope" name="Editing a GR(1) Specification"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="gr1.ui.editor.active">
      <with variable="activePartId"><equals value="gr1.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="gr1.ui.editor.commands" name="GR(1) Source"/>
    <command id="gr1.ui.editor.rename" name="Rename..." categoryId="gr1.ui.editor.commands"
        description="Renames the name at the caret, also in the files that import it"/>
    <command id="gr1.ui.editor.format" name="Format" categoryId="gr1.ui.editor.commands"
        description="Formats the selection or the file"/>
    <command id="gr1.ui.editor.toggleComment" name="Toggle Comment" categoryId="gr1.ui.editor.commands"
        description="Comments the selected lines out, or in again"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="gr1.ui.editor.rename" class="gr1.ui.editor.RenameCommand">
      <activeWhen><reference definitionId="gr1.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="gr1.ui.editor.format" class="gr1.ui.editor.FormatCommand">
      <activeWhen><reference definitionId="gr1.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="gr1.ui.editor.toggleComment" class="gr1.ui.editor.ToggleCommentCommand">
      <activeWhen><reference definitionId="gr1.ui.editor.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M2+M3+R" commandId="gr1.ui.editor.rename" contextId="gr1.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="gr1.ui.editor.format" contextId="gr1.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="gr1.ui.editor.toggleComment" contextId="gr1.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="gr1.ui.editor.toggleComment" contextId="gr1.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="gr1.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="gr1.ui.editor.rename">
        <visibleWhen><reference definitionId="gr1.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="gr1.ui.editor.format">
        <visibleWhen><reference definitionId="gr1.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="gr1.ui.editor.toggleComment">
        <visibleWhen><reference definitionId="gr1.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="gr1.ui.colours" label="GR(1)"/>
    <colorDefinition id="gr1.ui.colour.keyword" categoryId="gr1.ui.colours" value="127,0,85"
        label="Keywords"/>
    <colorDefinition id="gr1.ui.colour.temporal" categoryId="gr1.ui.colours" value="190,20,60"
        label="Temporal operators"/>
    <colorDefinition id="gr1.ui.colour.comment" categoryId="gr1.ui.colours" value="63,127,95"
        label="Comments"/>
    <colorDefinition id="gr1.ui.colour.path" categoryId="gr1.ui.colours" value="42,0,255"
        label="Import paths"/>
    <colorDefinition id="gr1.ui.colour.input" categoryId="gr1.ui.colours" value="176,84,0"
        label="Inputs"/>
    <colorDefinition id="gr1.ui.colour.output" categoryId="gr1.ui.colours" value="0,70,200"
        label="Outputs"/>
    <colorDefinition id="gr1.ui.colour.auxiliary" categoryId="gr1.ui.colours" value="70,95,140"
        label="Auxiliary variables, monitors and counters"/>
    <colorDefinition id="gr1.ui.colour.constant" categoryId="gr1.ui.colours" value="0,120,110"
        label="Constants and enumeration values"/>
    <colorDefinition id="gr1.ui.colour.definition" categoryId="gr1.ui.colours" value="105,55,175"
        label="Defines, types, predicates and patterns"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/editor-dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- End of the editor -->

  <!-- The Counterstrategy view -->

  <extension point="org.eclipse.ui.views">
    <view id="gr1.ui.counterstrategy" name="Counterstrategy" category="gr1.ui.views"
        icon="icons/counterstrategy.svg" class="gr1.ui.counterstrategy.CounterstrategyView">
      <description>Shows how the environment wins, and lets you play against it.</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="gr1.ui.counterstrategy.failing"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="gr1.ui.counterstrategy.failing"
        label="GR(1) Guarantees Failing in the Selected State" icon="icons/counterstrategy.svg"
        colorPreferenceKey="gr1.failing.color" colorPreferenceValue="255,221,153"
        highlightPreferenceKey="gr1.failing.highlight" highlightPreferenceValue="true"
        textPreferenceKey="gr1.failing.text" textPreferenceValue="false"
        textStylePreferenceKey="gr1.failing.style" textStylePreferenceValue="BOX"
        overviewRulerPreferenceKey="gr1.failing.overview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="gr1.failing.ruler" verticalRulerPreferenceValue="false"
        presentationLayer="5" contributesToHeader="false"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/counterstrategy-dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- End of the Counterstrategy view -->

  <extension point="org.eclipse.ui.views">
    <view id="gr1.ui.controller" name="Controller" category="gr1.ui.views"
        icon="icons/controller.svg" class="gr1.ui.controller.ControllerView">
      <description>Runs the controller of a realizable specification, and exports it as code.</description>
    </view>
  </extension>

  <!-- Checking, repairs and the workbench around them -->

  <!-- No marker is persistent: each start checks anew, so none can be older than its file. -->
  <extension id="marker" name="GR(1) Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="problem" name="GR(1) Language" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
  </extension>
  <extension id="unrealizable" name="GR(1) Verdict" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
  </extension>
  <extension id="core" name="GR(1) Core" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
  </extension>
  <extension id="conflict" name="GR(1) Conflict" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
  </extension>
  <extension id="vacuity" name="GR(1) Vacuity" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
  </extension>
  <extension id="gaveUp" name="GR(1) Limit" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="gr1.ui.unrealizable" class="gr1.ui.repairs.RepairResolutions"/>
    <markerResolutionGenerator markerType="gr1.ui.core" class="gr1.ui.repairs.RepairResolutions"/>
    <markerResolutionGenerator markerType="gr1.ui.conflict" class="gr1.ui.repairs.RepairResolutions"/>
  </extension>

  <extension id="builder" name="GR(1) Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="gr1.ui.build.Gr1Builder"/>
    </builder>
  </extension>
  <extension id="nature" name="GR(1)" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="gr1.ui.build.Gr1Nature"/>
    </runtime>
    <builder id="gr1.ui.builder"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="gr1.ui.startup.Startup"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="gr1.ui.views" name="GR(1)"/>
    <view id="gr1.ui.repairs" name="Repairs" category="gr1.ui.views" icon="icons/repairs.svg"
        class="gr1.ui.repairs.RepairsView"/>
    <view id="gr1.ui.conflicts" name="Conflicts" category="gr1.ui.views" icon="icons/conflicts.svg"
        class="gr1.ui.conflicts.ConflictsView">
      <description>Lists every set of guarantees that conflict, or what a realizable specification does not need.</description>
    </view>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="gr1.ui.perspective" name="GR(1)" icon="icons/perspective.svg"
        class="gr1.ui.startup.Perspective">
      <description>Write GR(1) specifications and repair those that are unrealizable.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="gr1.ui.repairs" relationship="stack" relative="org.eclipse.ui.views.ProblemView"
          visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="gr1.ui.perspective"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="gr1.ui.wizards" name="GR(1)"/>
    <wizard id="gr1.ui.newProject" name="GR(1) Project" category="gr1.ui.wizards" project="true"
        icon="icons/new-project.svg" finalPerspective="gr1.ui.perspective"
        class="gr1.ui.wizards.NewProjectWizard">
      <description>Create a project whose specifications are checked on every save.</description>
    </wizard>
    <wizard id="gr1.ui.newFile" name="GR(1) Specification" category="gr1.ui.wizards"
        icon="icons/new-spec.svg" class="gr1.ui.wizards.NewFileWizard">
      <description>Create a small specification to start from.</description>
    </wizard>
    <wizard id="gr1.ui.newExamples" name="GR(1) Examples" category="gr1.ui.wizards" project="true"
        icon="icons/examples.svg" finalPerspective="gr1.ui.perspective"
        class="gr1.ui.wizards.ExamplesWizard">
      <description>Create a project of specifications to try repairs on.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="gr1.ui.preferences.Defaults"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="gr1.ui.preferences" name="GR(1)" class="gr1.ui.preferences.AnalysisPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="gr1.ui.commands" name="GR(1)"/>
    <command id="gr1.ui.check" name="Check Realizability" categoryId="gr1.ui.commands"
        description="Check the selected specifications, or the one in the editor"
        defaultHandler="gr1.ui.commands.CheckHandler"/>
    <command id="gr1.ui.convert" name="Convert to GR(1)" categoryId="gr1.ui.commands"
        description="Write a slugs or RATSY file as a .gr1 file beside it"
        defaultHandler="gr1.ui.commands.ConvertHandler"/>
    <command id="gr1.ui.addNature" name="Add GR(1) Nature" categoryId="gr1.ui.commands"
        description="Check the project's specifications in each build"
        defaultHandler="gr1.ui.commands.AddNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="gr1.ui.check" icon="icons/check.svg"/>
    <image commandId="gr1.ui.convert" icon="icons/convert.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="gr1.ui.convert" label="Convert to GR(1)..."/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="gr1.ui.convert">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="slugsin"/>
                  <test property="org.eclipse.core.resources.extension" value="structuredslugs"/>
                  <test property="org.eclipse.core.resources.extension" value="rat"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="gr1.ui.check">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="gr1"/>
                  <test property="org.eclipse.core.resources.extension" value="spectra"/>
                  <and>
                    <instanceof value="org.eclipse.core.resources.IContainer"/>
                    <test property="org.eclipse.core.resources.projectNature" value="gr1.ui.nature"/>
                  </and>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="gr1.ui.addNature">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IProject">
                <test property="org.eclipse.core.resources.open"/>
                <not>
                  <test property="org.eclipse.core.resources.projectNature" value="gr1.ui.nature"/>
                </not>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

</plugin>
