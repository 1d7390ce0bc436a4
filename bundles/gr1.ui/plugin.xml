<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>

  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="gr1.ui.specification" name="GR(1) Specification"
        base-type="org.eclipse.core.runtime.text" file-extensions="gr1">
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

  <!-- End of the editor -->

  <!-- The Counterstrategy view -->

  <!-- End of the Counterstrategy view -->

  <!-- Checking, repairs and the workbench around them -->

  <extension id="marker" name="GR(1) Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="problem" name="GR(1) Language" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
    <persistent value="true"/>
  </extension>
  <extension id="unrealizable" name="GR(1) Verdict" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
    <persistent value="true"/>
  </extension>
  <extension id="core" name="GR(1) Core" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
    <persistent value="true"/>
  </extension>
  <extension id="conflict" name="GR(1) Conflict" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
    <persistent value="true"/>
  </extension>
  <extension id="vacuity" name="GR(1) Vacuity" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
    <persistent value="true"/>
  </extension>
  <extension id="gaveUp" name="GR(1) Limit" point="org.eclipse.core.resources.markers">
    <super type="gr1.ui.marker"/>
    <persistent value="true"/>
  </extension>

</plugin>
