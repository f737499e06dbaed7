package org.telaio.report.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Language;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.document.Block;
import org.telaio.report.document.Paper;
import org.telaio.report.document.ReportWords;
import org.telaio.report.document.Typesetting;
import org.telaio.report.picture.Plate;
import org.telaio.report.picture.Svg;
import org.telaio.report.type.Characters;

/** A report as one HTML page, which is also well-formed XML. It loads and runs nothing. */
public final class Html {

  private static final int LEAST_FOR_CONTENTS = 5;

  private static final String STYLE =
      """
      body { font: 16px/1.45 Cambria, Charter, Georgia, 'DejaVu Serif Condensed', serif; color: #111;
        background: #fff; max-width: 50em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
      h1 { font-size: 1.8em; line-height: 1.2; margin: 0 }
      h2 { font-size: 1.4em; margin: 1.5em 0 .4em; border-bottom: 1px solid #4b5260 }
      h3 { font-size: 1.1em; margin: 1.2em 0 .3em }
      h1, h2, h3, caption { break-after: avoid }
      p { margin: .4em 0 }
      nav { margin-top: .6em } nav a { color: #1565c0; margin-right: 1em }
      .notice { border-left: 3px solid #b4530a; background: #fdf5ec; padding: .3em .8em }
      .equation { display: flex; align-items: last baseline; gap: 1em; margin: .3em 0 .3em 2em }
      .equation div { flex: 1; min-width: 0; padding-left: 2em; text-indent: -2em }
      .remark { display: inline-block; margin-left: 2em; text-indent: 0 }
      .remark, .number, caption, figcaption { color: #4b5260 }
      math { text-indent: 0; padding: .12em 0 } mtd { math-style: inherit }
      table { border-collapse: collapse; font-size: .9em; margin: 1em 0 1em 2em;
        border-top: 1px solid #4b5260; border-bottom: 1px solid #4b5260 }
      table.wide { margin-left: 0 }
      caption { text-align: left; padding-bottom: .2em } caption.short { white-space: nowrap }
      th { font-weight: normal; border-bottom: 1px solid #a9afba }
      th, td { text-align: left; vertical-align: baseline; padding: .15em 0 .15em 1.5em }
      th:first-child, td:first-child { padding-left: 0 }
      td .long, th .long { overflow-wrap: anywhere }
      .numeric { text-align: right }
      .tables { display: flex; flex-wrap: wrap; align-items: start }
      .pictures { display: flex; flex-wrap: wrap; margin: 1em 0 }
      .lanes { display: flex; flex-wrap: wrap; align-items: center } .lanes > div > .equation:only-child div { flex: 0 1 auto }
      .lanes > div { flex-grow: 1; min-width: 0 }
      figure { flex: 1 1 11em; margin: 0; min-width: 0; display: flex; flex-direction: column }
      figure svg { max-width: 100%; height: auto; margin: auto }
      figcaption { font-size: .9em; text-align: center; padding: .3em 1em }
      tr, .tables, .lanes, .pictures, .equation { break-inside: avoid }
      pre { font-size: .8em; white-space: pre-wrap }
      @media screen { .scroll { overflow: auto hidden } }
      @page { size: SHEET; margin: 2cm; @bottom-right { content: counter(page); font-size: 8pt } }
      @media print { body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0 } nav { display: none } }
      """;

  private final Typesetting formulas;
  private final StringBuilder body = new StringBuilder();
  private final List<String> chapters = new ArrayList<>();

  private Html(Typesetting formulas) {
    this.formulas = formulas;
  }

  public static String of(String title, List<Block> blocks, Typesetting formulas, Paper paper) {
    Html html = new Html(formulas);
    blocks.forEach(html::add);
    return "<!DOCTYPE html>\n<html lang=\""
        + Language.current().locale().toLanguageTag()
        + "\">\n<head>\n<meta charset=\"utf-8\"/>\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
        + element("title", "", Characters.inXml(title))
        + element("style", "", "\n" + STYLE.replace("SHEET", paper.name()))
        + "</head>\n<body>\n"
        + element("h1", "", Characters.inXml(title))
        + (html.chapters.size() < LEAST_FOR_CONTENTS
            ? ""
            : element(
                "nav",
                " aria-label=\"" + ReportWords.plain("contents") + "\"",
                String.join("", html.chapters)))
        + html.body
        + "</body>\n</html>\n";
  }

  private static String element(String tag, String attributes, String content) {
    return "<" + tag + attributes + ">" + content + "</" + tag + ">\n";
  }

  private static String styled(String tag, String style, String content) {
    return element(tag, style.isEmpty() ? "" : " class=\"" + style + "\"", content);
  }

  private void add(Block block) {
    Cancellation.check();
    if (block instanceof Block.Heading heading && heading.chapter()) {
      String id = "chapter-" + (chapters.size() + 1);
      chapters.add(element("a", " href=\"#" + id + "\"", text(heading.text())));
      body.append(element("h2", " id=\"" + id + "\"", text(heading.text())));
    } else if (block instanceof Block.Heading heading) {
      body.append(element("h3", "", text(heading.text())));
    } else if (block instanceof Block.Paragraph paragraph) {
      body.append(styled("p", paragraph.notice() ? "notice" : "", text(paragraph.text())));
    } else if (block instanceof Block.Equation equation) {
      Step.Equation step = equation.step();
      equation(
          math(formulas.mathMl(step.sides(), Paper.EQUATION_EMS), true)
              + (step.remark().runs().isEmpty()
                  ? ""
                  : " " + styled("span", "remark", text(step.remark()))),
          step.number());
    } else if (block instanceof Block.Matrix matrix) {
      equation(math(List.of(formulas.mathMl(matrix.step())), true), 0);
    } else if (block instanceof Block.Grid grid) {
      body.append(styled("div", "scroll", table(grid)));
    } else if (block instanceof Block.Grids grids) {
      body.append(
          styled(
              "div",
              "tables",
              grids.grids().stream().map(this::table).collect(Collectors.joining())));
    } else if (block instanceof Block.Pictures pictures) {
      body.append(
          styled(
              "div",
              "pictures",
              pictures.plates().stream().map(this::figure).collect(Collectors.joining())));
    } else if (block instanceof Block.Lanes lanes) {
      body.append("<div class=\"lanes\">");
      for (Block.Lane lane : lanes.lanes()) {
        body.append(
            "<div style=\"flex-basis:"
                + Characters.decimal(0.94 * lane.width() / Paper.TYPE)
                + "em\">");
        lane.blocks().forEach(this::add);
        body.append("</div>");
      }
      body.append("</div>\n");
    } else if (block instanceof Block.Listing listing) {
      body.append(
          element(
              "pre",
              "",
              listing.lines().stream().map(Characters::inXml).collect(Collectors.joining("\n"))));
    }
  }

  private void equation(String content, int number) {
    body.append(
        styled(
            "div",
            "equation",
            styled("div", "scroll", content)
                + (number == 0 ? "" : styled("span", "number", "(" + number + ")"))));
  }

  /** A browser breaks no formula, so each piece is an element of its own. */
  private static String math(List<String> pieces, boolean display) {
    return pieces.stream()
        .map(
            piece ->
                (display ? "<math displaystyle=\"true\">" : "<math>")
                    + Characters.printable(piece)
                    + "</math>")
        .collect(Collectors.joining("<wbr/>"));
  }

  private String text(Text text) {
    return text.write(
        Characters::inXml,
        formula -> math(formulas.mathMl(List.of(formula), Paper.INLINE_EMS), false));
  }

  private String table(Block.Grid grid) {
    Step.Table table = grid.table();
    boolean wide = grid.width() > 0.8 * Paper.LINE;
    String caption = formulas.width(table.caption()) < 44 ? "short" : "";
    return styled(
        "table",
        wide ? "wide" : "",
        (table.caption().runs().isEmpty() ? "" : styled("caption", caption, text(table.caption())))
            + (table.headers().isEmpty()
                ? ""
                : element("thead", "", row(grid, "th", table.headers())))
            + element(
                "tbody",
                "",
                table.rows().stream()
                    .map(row -> row(grid, "td", row))
                    .collect(Collectors.joining())));
  }

  private String row(Block.Grid grid, String tag, List<Text> cells) {
    StringBuilder row = new StringBuilder();
    for (int j = 0; j < cells.size(); j++) {
      Block.Column column = grid.columns().get(j);
      String content =
          cells
              .get(j)
              .write(
                  Html::inCell,
                  formula -> math(formulas.mathMl(List.of(formula), column.width()), true));
      row.append(styled(tag, column.numeric() ? "numeric" : "", content).strip());
    }
    return element("tr", "", row.toString());
  }

  /** A word that does not end would widen its table past the page. */
  private static String inCell(String words) {
    String escaped = Characters.inXml(words);
    return Stream.of(words.split(" ")).anyMatch(word -> word.length() > 40)
        ? styled("span", "long", escaped).strip()
        : escaped;
  }

  private String figure(Plate plate) {
    String width = Characters.decimal(plate.size().x() * Paper.PIXEL / Paper.TYPE);
    return element(
        "figure",
        "",
        Svg.element(plate, " style=\"width:" + width + "em\"")
            + element("figcaption", "", text(plate.caption())));
  }
}
