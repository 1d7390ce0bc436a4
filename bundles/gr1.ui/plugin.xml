<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>

  <!-- The editor -->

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
