package org.telaio.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** The JSON that the command line prints. Its keys are released: add to them, and change none. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private Json() {}

  public static String write(Object value) {
    return GSON.toJson(value);
  }

  /** An object from keys and values in turn, which keeps their order. */
  public static Map<String, Object> object(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      object.put((String) pairs[i], pairs[i + 1]);
    }
    return object;
  }

  public static Object orNull(Optional<?> value) {
    return value.isPresent() ? value.get() : JsonNull.INSTANCE;
  }

  public static Object of(Expr formula) {
    return object(
        "syntax",
        Printer.SYNTAX.print(formula),
        "unicode",
        Printer.UNICODE.print(formula),
        "latex",
        Printer.LATEX.print(formula),
        "mathml",
        "<math>" + Printer.MATHML.print(formula) + "</math>");
  }

  public static Object of(Diagnostic diagnostic) {
    Source place = diagnostic.source();
    return object(
        "severity",
        diagnostic.severity().name().toLowerCase(Locale.ROOT),
        "code",
        diagnostic.code(),
        "message",
        diagnostic.message(),
        "line",
        place.line(),
        "column",
        place.column(),
        "length",
        place.length());
  }

  public static Object of(Summary summary) {
    return object(
        "reactions",
        of(summary.reactions()),
        "displacements",
        of(summary.displacements()),
        "members",
        of(summary.actions()));
  }

  private static Object of(Summary.Table table) {
    Map<String, Object> rows = new LinkedHashMap<>();
    for (Summary.Row row : table.rows()) {
      Map<String, Object> cells = new LinkedHashMap<>();
      IntStream.range(0, row.values().size())
          .forEach(
              j ->
                  cells.put(
                      table.columns().get(j).key(),
                      orNull(row.values().get(j).stream().boxed().findFirst())));
      rows.put(row.name(), cells);
    }
    return rows;
  }

  public static Object of(Descriptor analysis) {
    List<?> options =
        analysis.options().stream()
            .map(
                option ->
                    object(
                        "name",
                        option.name(),
                        "type",
                        option.type().spelling(),
                        "choices",
                        option.choices(),
                        "list",
                        option.list(),
                        "required",
                        option.required(),
                        "description",
                        option.description()))
            .toList();
    return object(
        "id",
        analysis.id(),
        "title",
        analysis.title(),
        "plugin",
        analysis.plugin(),
        "options",
        options,
        "quantities",
        analysis.output().quantities(),
        "results",
        results(analysis.output()));
  }

  private static List<?> results(Descriptor.Output output) {
    return output.parts().stream()
        .map(
            part ->
                object(
                    "name",
                    part.name(),
                    "parameters",
                    part.parameters().stream().map(Descriptor.Type::spelling).toList(),
                    "description",
                    part.description(),
                    "quantities",
                    part.quantities(),
                    "results",
                    results(part)))
        .toList();
  }

  public static Object of(Worksheet worksheet) {
    return worksheet.steps().stream().map(Json::of).toList();
  }

  private static Object of(Step step) {
    if (step instanceof Step.Heading heading) {
      return object("type", "heading", "text", heading.text().toString());
    } else if (step instanceof Step.Sentence sentence) {
      return object("type", "sentence", "text", sentence.text().toString());
    } else if (step instanceof Step.Equation equation) {
      return object(
          "type",
          "equation",
          "number",
          equation.number(),
          "sides",
          equation.sides().stream().map(Json::of).toList(),
          "remark",
          equation.remark().toString());
    } else if (step instanceof Step.Table table) {
      return object(
          "type",
          "table",
          "caption",
          table.caption().toString(),
          "headers",
          texts(table.headers()),
          "rows",
          table.rows().stream().map(Json::texts).toList());
    } else if (step instanceof Step.Matrix matrix) {
      return object(
          "type",
          "matrix",
          "name",
          of(matrix.name()),
          "rowLabels",
          texts(matrix.rowLabels()),
          "columnLabels",
          texts(matrix.columnLabels()),
          "rows",
          matrix.rows().stream().map(row -> row.stream().map(Json::of).toList()).toList());
    } else if (step instanceof Step.Plot plot) {
      return object(
          "type",
          "plot",
          "caption",
          plot.caption().toString(),
          "xLabel",
          plot.xLabel().toString(),
          "yLabel",
          plot.yLabel().toString(),
          "marks",
          plot.marks().stream()
              .map(mark -> object("x", mark.x(), "y", mark.y(), "label", mark.label().toString()))
              .toList(),
          "series",
          plot.series().stream()
              .map(
                  series ->
                      object(
                          "name",
                          series.name().toString(),
                          "x",
                          series.x(),
                          "y",
                          series.y(),
                          "dashed",
                          series.dashed()))
              .toList());
    }
    return step instanceof Step.Figure figure
        ? object("type", "figure", "caption", figure.caption().toString())
        : object("type", "other");
  }

  private static List<String> texts(List<Text> texts) {
    return texts.stream().map(Text::toString).toList();
  }
}
