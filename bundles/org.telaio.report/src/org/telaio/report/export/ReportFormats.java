package org.telaio.report.export;

import java.nio.charset.StandardCharsets;
import org.telaio.analysis.extension.ExportRequest;
import org.telaio.analysis.extension.Exporter;
import org.telaio.report.compose.ResultTables;
import org.telaio.report.markup.Html;
import org.telaio.report.markup.LatexReport;
import org.telaio.report.markup.Markdown;
import org.telaio.report.pdf.PdfReport;

/** Telaio's own exporters. They share its typesetting, which they reach through the request. */
public final class ReportFormats {
  private ReportFormats() {}

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The report on pages. */
  public static final class Pdf implements Exporter {
    @Override
    public void write(ExportRequest request) {
      ExportJob.Typeset page = ((ExportJob) request).typeset();
      ((ExportJob) request).working().warnOfUnprintableLetters();
      request.save(PdfReport.of(page.title(), page.blocks(), page.formulas(), page.paper()));
    }
  }

  /** The report as one HTML file. */
  public static final class WebPage implements Exporter {
    @Override
    public void write(ExportRequest request) {
      ExportJob.Typeset page = ((ExportJob) request).typeset();
      request.save(utf8(Html.of(page.title(), page.blocks(), page.formulas(), page.paper())));
    }
  }

  /** The report as LaTeX source. */
  public static final class Tex implements Exporter {
    @Override
    public void write(ExportRequest request) {
      ExportJob.Typeset page = ((ExportJob) request).typeset();
      ((ExportJob) request).working().warnOfUnprintableLetters();
      request.save(
          utf8(LatexReport.of(page.title(), page.blocks(), page.formulas(), page.paper())));
    }
  }

  /** The report in Markdown, with its figures in a folder beside it. */
  public static final class MarkdownPage implements Exporter {
    @Override
    public void write(ExportRequest request) {
      ExportJob job = (ExportJob) request;
      ExportJob.Typeset page = job.typeset();
      FigureFolder folder = FigureFolder.beside(job.target());
      Markdown markdown = Markdown.of(page.title(), page.blocks(), page.formulas(), folder.name());
      folder.replace(markdown.figures(), () -> request.save(utf8(markdown.text())));
    }
  }

  /** The tables of results. */
  public static final class ResultsCsv implements Exporter {
    @Override
    public void write(ExportRequest request) {
      ExportJob job = (ExportJob) request;
      request.save(utf8(ResultTables.of(job.working(), job.tasks(), job.origin().problems())));
    }
  }
}
