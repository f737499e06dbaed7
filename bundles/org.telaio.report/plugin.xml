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
</plugin>
