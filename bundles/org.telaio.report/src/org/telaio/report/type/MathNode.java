package org.telaio.report.type;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element of the MathML that {@link Printer} writes, and of no other. */
record MathNode(String tag, String attributes, String text, List<MathNode> children) {

  /** A parser of XML would take longer to start than most formulas take to set. */
  private static final Pattern TAG = Pattern.compile("<(/?)(\\w+)([^>]*?)(/?)>([^<]*)");

  static List<MathNode> parse(String mathMl) {
    return siblings(TAG.matcher(mathMl));
  }

  private static List<MathNode> siblings(Matcher tags) {
    List<MathNode> nodes = new ArrayList<>();
    while (tags.find() && tags.group(1).isEmpty()) {
      String text =
          tags.group(5)
              .replace("&#x2062;", "")
              .replace("&lt;", "<")
              .replace("&gt;", ">")
              .replace("&amp;", "&");
      nodes.add(
          new MathNode(
              tags.group(2),
              tags.group(3),
              text,
              tags.group(4).isEmpty() ? siblings(tags) : List.of()));
    }
    return nodes;
  }

  boolean isOperator(String symbols) {
    return tag.equals("mo") && text.length() == 1 && symbols.contains(text);
  }
}
