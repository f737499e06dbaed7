<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.telaio.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.telaio.ui.application" name="Telaio">
      <property name="appName" value="Telaio"/>
      <property name="windowImages" value="icons/telaio.svg,icons/telaio-large.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.telaio.ui.perspective" name="Structures" class="org.telaio.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.telaio.ui.editor" name="Structure" extensions="telaio" icon="icons/telaio.svg" default="true"
        class="org.telaio.ui.editor.StructureEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.telaio.ui.files" name="Files" icon="icons/folder.svg" class="org.telaio.ui.views.FilesView"/>
    <view id="org.telaio.ui.results" name="Results" icon="icons/results.svg" class="org.telaio.ui.views.ResultsView"/>
    <view id="org.telaio.ui.solution" name="Solution" icon="icons/solution.svg" class="org.telaio.ui.solution.SolutionView"/>
    <view id="org.telaio.ui.problems" name="Problems" icon="icons/warning.svg" class="org.telaio.ui.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.telaio.ui.new" name="New Structure"/>
    <command id="org.telaio.ui.open" name="Open Structure"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.telaio.ui.keys" name="Telaio" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.telaio.ui.new" schemeId="org.telaio.ui.keys" sequence="M1+N"/>
    <key commandId="org.telaio.ui.open" schemeId="org.telaio.ui.keys" sequence="M1+O"/>
    <key commandId="org.eclipse.ui.edit.redo" schemeId="org.telaio.ui.keys" sequence="M1+Y"/>
  </extension>
</plugin>
