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
    <view id="org.telaio.ui.outline" name="Outline" icon="icons/outline.svg" class="org.telaio.ui.views.OutlineView"/>
    <view id="org.telaio.ui.parameters" name="Parameters" icon="icons/parameters.svg" class="org.telaio.ui.views.ParametersView"/>
    <view id="org.telaio.ui.properties" name="Properties" icon="icons/properties.svg" class="org.telaio.ui.views.PropertiesView"/>
    <view id="org.telaio.ui.results" name="Results" icon="icons/results.svg" class="org.telaio.ui.views.ResultsView"/>
    <view id="org.telaio.ui.solution" name="Solution" icon="icons/solution.svg" class="org.telaio.ui.solution.SolutionView"/>
    <view id="org.telaio.ui.study" name="Study" icon="icons/study.svg" class="org.telaio.ui.study.StudyView"/>
    <view id="org.telaio.ui.problems" name="Problems" icon="icons/warning.svg" class="org.telaio.ui.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.telaio.ui.new" name="New Structure"/>
    <command id="org.telaio.ui.open" name="Open Structure"/>
    <command id="org.telaio.ui.definition" name="Go to Definition"/>
    <command id="org.telaio.ui.rename" name="Rename"/>
    <command id="org.telaio.ui.fix" name="Quick Fix"/>
    <command id="org.telaio.ui.comment" name="Toggle Comment"/>
    <command id="org.telaio.ui.format" name="Format"/>
    <command id="org.telaio.ui.analyse" name="Add Analysis"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.telaio.ui.keys" name="Telaio" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.telaio.ui.new" schemeId="org.telaio.ui.keys" sequence="M1+N"/>
    <key commandId="org.telaio.ui.open" schemeId="org.telaio.ui.keys" sequence="M1+O"/>
    <key commandId="org.eclipse.ui.edit.redo" schemeId="org.telaio.ui.keys" sequence="M1+Y"/>
    <key commandId="org.telaio.ui.definition" schemeId="org.telaio.ui.keys" contextId="org.eclipse.ui.textEditorScope" sequence="F3"/>
    <key commandId="org.telaio.ui.rename" schemeId="org.telaio.ui.keys" contextId="org.eclipse.ui.textEditorScope" sequence="F2"/>
    <key commandId="org.telaio.ui.fix" schemeId="org.telaio.ui.keys" contextId="org.eclipse.ui.textEditorScope" sequence="M1+1"/>
    <key commandId="org.telaio.ui.comment" schemeId="org.telaio.ui.keys" contextId="org.eclipse.ui.textEditorScope" sequence="M1+/"/>
    <key commandId="org.telaio.ui.format" schemeId="org.telaio.ui.keys" contextId="org.eclipse.ui.textEditorScope" sequence="M1+M2+F"/>
  </extension>
</plugin>
