package org.telaio.report.picture;

import static org.telaio.report.type.Characters.decimal;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Span;
import org.telaio.drawing.Xy;
import org.telaio.report.type.Characters;

/** A picture as SVG, whose labels are text. */
public final class Svg {

  private Svg() {}

  public static byte[] file(Plate plate) {
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + element(plate, ""))
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The element, with further attributes that each begin with a space. */
  public static String element(Plate plate, String attributes) {
    String width = decimal(plate.size().x());
    String height = decimal(plate.size().y());
    StringBuilder out = new StringBuilder();
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"")
        .append(" width=\"" + width + "\" height=\"" + height + "\"")
        .append(" viewBox=\"0 0 " + width + " " + height + "\"" + attributes)
        .append(" font-family=\"Helvetica, Arial, 'DejaVu Sans Condensed', sans-serif\"")
        .append(" text-anchor=\"middle\" stroke-linejoin=\"round\">\n")
        .append("<title>" + Characters.inXml(plate.caption().toString()) + "</title>\n")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    for (Shape shape : plate.shapes()) {
      if (shape instanceof Shape.Stroke stroke) {
        out.append(stroke(stroke));
      } else if (shape instanceof Shape.Area area) {
        out.append("<polygon" + points(area.points()) + " fill=\"" + colour(area.ink()) + "\"")
            .append(area.tint() ? " fill-opacity=\"" + Plate.TINT + "\"/>" : "/>");
      } else if (shape instanceof Shape.Label label) {
        Plate.halo(label).ifPresent(box -> out.append(halo(box)));
        out.append(label(label));
      }
      out.append('\n');
    }
    return out.append("</svg>\n").toString();
  }

  private static String stroke(Shape.Stroke stroke) {
    String dashes =
        Plate.dashes(stroke).stream().map(Characters::decimal).collect(Collectors.joining(" "));
    return "<polyline"
        + points(stroke.points())
        + (" fill=\"none\" stroke=\"" + colour(stroke.ink()) + "\"")
        + (" stroke-width=\"" + stroke.width() + "\"")
        + (dashes.isEmpty()
            ? " stroke-linecap=\"round\"/>"
            : " stroke-dasharray=\"" + dashes + "\"/>");
  }

  private static String halo(Box box) {
    return "<rect"
        + position(box.min())
        + (" width=\"" + decimal(box.width()) + "\" height=\"" + decimal(box.height()) + "\"")
        + (" fill=\"#fff\" fill-opacity=\"" + Plate.HALO + "\"/>");
  }

  private static String label(Shape.Label label) {
    double size = Lettering.size(label);
    StringBuilder text = new StringBuilder();
    double level = 0;
    for (Span span : Span.of(label.text(), label.face())) {
      double drop = span.lowered() ? Span.DROP * size : 0;
      String words = Characters.inXml(span.text());
      text.append(
          drop == level
              ? words
              : ("<tspan dy=\"" + decimal(drop - level) + "\"")
                  + (span.lowered() ? " font-size=\"" + decimal(Span.SMALLER * size) + "\"" : "")
                  + (">" + words + "</tspan>"));
      level = drop;
    }
    return "<text"
        + position(Lettering.anchor(label))
        + (" font-size=\"" + decimal(size) + "\" fill=\"" + colour(label.ink()) + "\"")
        + switch (label.face()) {
          case VALUE -> ">";
          case NODE -> " font-weight=\"bold\">";
          case MEMBER -> " font-style=\"italic\">";
        }
        + text
        + "</text>";
  }

  private static String position(Xy at) {
    return " x=\"" + decimal(at.x()) + "\" y=\"" + decimal(at.y()) + "\"";
  }

  private static String points(List<Xy> points) {
    return points.stream()
        .map(point -> decimal(point.x()) + "," + decimal(point.y()))
        .collect(Collectors.joining(" ", " points=\"", "\""));
  }

  private static String colour(Ink ink) {
    return "#" + HexFormat.of().toHexDigits(ink.rgb(false), 6);
  }
}
