package org.telaio.report.markup;

import static org.telaio.report.type.Characters.decimal;

import java.awt.geom.PathIterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Span;
import org.telaio.drawing.Xy;
import org.telaio.report.document.Paper;
import org.telaio.report.picture.Lettering;
import org.telaio.report.picture.Plate;
import org.telaio.report.type.Typeface;

/** Pictures in TikZ. */
final class Tikz {

  private static final int POINTS_TO_A_LINE = 6;

  private Tikz() {}

  static String colours() {
    return Stream.of(Ink.values())
        .map(
            ink ->
                String.format(
                    Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour(ink), ink.rgb(false)))
        .collect(Collectors.joining());
  }

  private static String colour(Ink ink) {
    return "ink" + ink;
  }

  static String of(Plate plate, Tex tex) {
    StringBuilder out = new StringBuilder("\\begin{tikzpicture}[drawing]\n");
    out.append("\\useasboundingbox (0,0) rectangle " + point(plate.size()) + ";\n");
    for (Shape shape : plate.shapes()) {
      if (shape instanceof Shape.Stroke stroke) {
        List<Double> dashes = Plate.dashes(stroke);
        out.append("\\draw[" + colour(stroke.ink()) + ",line width=" + length(stroke.width()))
            .append(
                dashes.isEmpty()
                    ? ""
                    : ",line cap=butt,dash pattern=on "
                        + (length(dashes.get(0)) + " off " + length(dashes.get(1))))
            .append("] " + path(stroke.points()));
      } else if (shape instanceof Shape.Area area) {
        out.append("\\fill[" + colour(area.ink()) + (area.tint() ? ",opacity=" + Plate.TINT : ""))
            .append("] " + path(area.points()));
      } else if (shape instanceof Shape.Label label) {
        out.append(label(label, tex));
      }
      out.append(";\n");
    }
    return out.append("\\end{tikzpicture}").toString();
  }

  private static String label(Shape.Label label, Tex tex) {
    return "\\node["
        + label.face().name().toLowerCase(Locale.ROOT)
        + (" label,text=" + colour(label.ink()) + "] at " + point(Lettering.anchor(label)) + " {")
        + Span.of(label.text(), label.face()).stream()
            .map(
                span ->
                    span.lowered()
                        ? "\\textsubscript{" + tex.words(span.text()) + "}"
                        : tex.words(span.text()))
            .collect(Collectors.joining())
        + "}";
  }

  private static String length(double pixels) {
    return decimal(pixels * Paper.PIXEL) + "pt";
  }

  private static String point(Xy at) {
    return "(" + decimal(at.x()) + "," + decimal(at.y()) + ")";
  }

  private static String path(List<Xy> points) {
    StringBuilder path = new StringBuilder(point(points.get(0)));
    for (int i = 1; i < points.size(); i++) {
      path.append(i % POINTS_TO_A_LINE == 0 ? "\n  --" : "--").append(point(points.get(i)));
    }
    return path.toString();
  }

  /** A character that TeX has no font for, drawn from its outline. */
  static String letter(int character) {
    String text = Character.toString(character);
    Typeface face = Typeface.SERIF.has(character) ? Typeface.SERIF : Typeface.SANS;
    StringBuilder out = new StringBuilder("\\mbox{\\tikz[baseline,x=.0095em,y=.0095em]{");
    out.append("\\useasboundingbox (0,0) rectangle (" + decimal(100 * face.width(text)) + ",70);")
        .append("\\fill");
    double[] at = new double[6];
    int count = 0;
    for (PathIterator outline = face.outline(text).getPathIterator(null, 0.004);
        !outline.isDone();
        outline.next()) {
      int kind = outline.currentSegment(at);
      out.append(count++ % POINTS_TO_A_LINE == 0 ? "\n  " : "")
          .append(kind == PathIterator.SEG_MOVETO ? " " : "--")
          .append(
              kind == PathIterator.SEG_CLOSE ? "cycle" : point(new Xy(at[0], at[1]).times(100)));
    }
    return out.append(";}}").toString();
  }
}
