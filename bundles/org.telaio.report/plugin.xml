<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.telaio.analysis.exporters">
    <exporter ending="pdf" title="PDF" content="report" class="org.telaio.report.export.ReportFormats$Pdf"/>
    <exporter ending="html" title="Web page" content="report" class="org.telaio.report.export.ReportFormats$WebPage"/>
    <exporter ending="tex" title="LaTeX" content="report" class="org.telaio.report.export.ReportFormats$Tex"/>
    <exporter ending="md" title="Markdown" content="report" class="org.telaio.report.export.ReportFormats$MarkdownPage"/>
    <exporter ending="csv" title="CSV" content="results" class="org.telaio.report.export.ReportFormats$ResultsCsv"/>
  </extension>
  <extension point="org.telaio.analysis.pictures">
    <picture ending="svg" title="SVG" class="org.telaio.report.export.PictureFormats$Vector"/>
    <picture ending="png" title="PNG" class="org.telaio.report.export.PictureFormats$Raster"/>
    <picture ending="pdf" title="PDF" class="org.telaio.report.export.PictureFormats$Page"/>
  </extension>
</plugin>
