<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Structural analyses" schema="schema/analyses.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="pictures" name="Picture formats" schema="schema/pictures.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="checks" name="Model checks" schema="schema/checks.exsd"/>

  <extension point="org.telaio.analysis.checks">
    <check id="layout" title="The check of the layout" class="org.telaio.analysis.layout.LayoutWarnings$Check"/>
  </extension>
</plugin>
