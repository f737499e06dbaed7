package org.telaio.report.markup;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.document.Block;
import org.telaio.report.document.Paper;
import org.telaio.report.document.ReportWords;
import org.telaio.report.document.Typesetting;
import org.telaio.report.picture.Plate;
import org.telaio.report.picture.Svg;
import org.telaio.report.type.Characters;

/**
 * A report as Markdown, with formulas between dollars and figures in files of their own, since most
 * sites drop pictures that are written into the text.
 *
 * @param figures by file name, which follows from the content
 */
public record Markdown(String text, Map<String, byte[]> figures) {

  public static final Pattern FIGURE_NAME = Pattern.compile("figure-\\d+-[0-9a-f]{8}\\.svg");

  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_{}#|$~^@]|:(?=\\S)|(?<=www)\\.");
  private static final Pattern LIST_MARK = Pattern.compile("^(\\d*)([-+=]|(?<=\\d)[.)](?= |$))");

  /** Words that every engine sets alike within a formula. */
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d ,.:;()'’=+−]*");

  /** The figures are linked in the given folder, beside the text. */
  public static Markdown of(String title, List<Block> blocks, Typesetting formulas, String folder) {
    Writer writer = new Writer(formulas, folder, new LinkedHashMap<>());
    String text =
        Stream.concat(Stream.of("# " + words(title)), blocks.stream().map(writer::block))
            .collect(Collectors.joining("\n\n", "", "\n"));
    return new Markdown(text, writer.figures);
  }

  /** Brackets become entities, since some readers take {@code \[} for the start of a formula. */
  private static String words(String words) {
    return MARKUP
        .matcher(Characters.printable(words))
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("[", "&#91;")
        .replace("]", "&#93;");
  }

  /** Without the signs that Markdown would read before the formula's engine does. */
  private static String math(String latex) {
    return Characters.printable(latex)
        .replace("\\,", "\\thinspace ")
        .replace("|", "\\vert ")
        .replace("<", "\\lt ")
        .replace(">", "\\gt ")
        .strip();
  }

  private record Writer(Typesetting formulas, String folder, Map<String, byte[]> figures) {

    String block(Block block) {
      Cancellation.check();
      if (block instanceof Block.Heading heading) {
        return (heading.chapter() ? "## " : "### ") + text(heading.text());
      } else if (block instanceof Block.Paragraph paragraph) {
        return (paragraph.notice() ? "> " : "") + paragraph(paragraph.text());
      } else if (block instanceof Block.Equation equation) {
        return equation(equation.step());
      } else if (block instanceof Block.Matrix matrix) {
        return "$$\n" + math(Tex.matrix(matrix.step(), formulas.latex())) + "\n$$";
      } else if (block instanceof Block.Grid grid) {
        return table(grid);
      } else if (block instanceof Block.Grids grids) {
        return grids.grids().stream().map(this::table).collect(Collectors.joining("\n\n"));
      } else if (block instanceof Block.Lanes lanes) {
        return lanes.lanes().stream()
            .flatMap(lane -> lane.blocks().stream())
            .map(this::block)
            .collect(Collectors.joining("\n\n"));
      } else if (block instanceof Block.Pictures pictures) {
        return pictures.plates().stream().map(this::figure).collect(Collectors.joining("\n\n"));
      }
      String source = String.join("\n", ((Block.Listing) block).lines());
      String fence = "```";
      while (source.contains(fence)) {
        fence += "`";
      }
      return fence + "text\n" + source + "\n" + fence;
    }

    private String text(Text text) {
      return text(text, Paper.EQUATION_EMS);
    }

    private String text(Text text, double room) {
      return text.write(
          Markdown::words,
          formula ->
              formulas.latexLines(List.of(formula), room).stream()
                  .map(line -> "$" + math(line) + "$")
                  .collect(Collectors.joining(" ")));
    }

    private String paragraph(Text text) {
      return LIST_MARK.matcher(text(text).strip()).replaceFirst("$1\\\\$2");
    }

    private String equation(Step.Equation equation) {
      Text remark = equation.remark();
      boolean beside =
          !remark.runs().isEmpty()
              && PLAIN.matcher(remark.write(words -> words, formula -> "")).matches();
      return "$$\n"
          + math(
              Tex.aligned(formulas.latexLines(equation.sides(), Paper.EQUATION_EMS))
                  + (beside
                      ? " \\qquad "
                          + remark.write(words -> "\\text{" + words + "}", formulas.latex()::print)
                      : ""))
          + (equation.number() == 0 ? "" : " \\tag{" + equation.number() + "}")
          + "\n$$"
          + (beside || remark.runs().isEmpty() ? "" : "\n\n" + paragraph(remark));
    }

    private String table(Block.Grid grid) {
      Step.Table table = grid.table();
      List<String> lines = new ArrayList<>();
      if (!table.caption().runs().isEmpty()) {
        lines.add(paragraph(table.caption()) + "\n");
      }
      lines.add(row(grid, table.headers()));
      lines.add(
          grid.columns().stream()
              .map(column -> column.numeric() ? "--:" : "---")
              .collect(Collectors.joining(" | ", "| ", " |")));
      table.rows().forEach(row -> lines.add(row(grid, row)));
      return String.join("\n", lines);
    }

    private String row(Block.Grid grid, List<Text> cells) {
      return IntStream.range(0, grid.columns().size())
          .mapToObj(j -> j < cells.size() ? text(cells.get(j), grid.columns().get(j).width()) : "")
          .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private String figure(Plate plate) {
      byte[] svg = Svg.file(plate);
      CRC32 sum = new CRC32();
      sum.update(svg);
      String name =
          String.format(Locale.ROOT, "figure-%d-%08x.svg", figures.size() + 1, sum.getValue());
      figures.put(name, svg);
      return "!["
          + words(
              plate.caption().runs().isEmpty()
                  ? ReportWords.plain("model")
                  : plate.caption().toString())
          + "]("
          + URLEncoder.encode(folder, StandardCharsets.UTF_8).replace("+", "%20")
          + "/"
          + name
          + (")\n\n" + paragraph(plate.caption())).stripTrailing();
    }
  }
}
