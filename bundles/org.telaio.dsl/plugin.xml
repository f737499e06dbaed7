<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="telaio" class="org.telaio.dsl.TelaioStandaloneSetup$ResourceFactory"/>
  </extension>
  <extension point="org.telaio.analysis.importers">
    <importer ending="telaio" title="Telaio" class="org.telaio.dsl.exchange.ModelFormats$OwnText"/>
    <importer ending="xmi" title="XMI" class="org.telaio.dsl.exchange.ModelFormats$Xmi"/>
  </extension>
  <extension point="org.telaio.analysis.exporters">
    <exporter ending="telaio" title="Telaio" content="model" class="org.telaio.dsl.exchange.ModelFormats$OwnText"/>
    <exporter ending="xmi" title="XMI" content="model" class="org.telaio.dsl.exchange.ModelFormats$Xmi"/>
  </extension>
</plugin>
