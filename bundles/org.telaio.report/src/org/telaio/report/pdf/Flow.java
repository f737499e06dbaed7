package org.telaio.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Text;
import org.telaio.report.document.Paper;
import org.telaio.report.document.Typesetting;
import org.telaio.report.type.Characters;
import org.telaio.report.type.MathLayout;
import org.telaio.report.type.Tile;
import org.telaio.report.type.Typeface;

/** Gathers words and formulas, and breaks them into lines. */
final class Flow {

  private static final Pattern SPACES = Pattern.compile("(?<= )|(?= )");

  private final Typesetting formulas;
  private final Typeface face;
  private final double size;
  private final double room;

  /** What no line break parts. The last is still growing. */
  private final List<List<Tile>> groups = new ArrayList<>();

  private final List<Tile> gaps = new ArrayList<>();
  private Optional<Tile> gap = Optional.of(Tile.space(0));

  Flow(Typesetting formulas, Typeface face, double size, double room) {
    this.formulas = formulas;
    this.face = face;
    this.size = size;
    this.room = room;
  }

  Flow text(Text text, int rgb, boolean display) {
    double widest = display ? room / size : Math.min(room / size, Paper.INLINE_EMS);
    for (Text.Run run : text.runs()) {
      if (run instanceof Text.Formula formula) {
        formula(List.of(formula.expression()), widest, display);
      } else {
        for (String part : SPACES.split(Characters.printable(((Text.Words) run).text()))) {
          word(part, rgb);
        }
      }
    }
    return this;
  }

  private void word(String word, int rgb) {
    Tile whole = Tile.of(word, face, size, rgb);
    if (word.isBlank()) {
      gap = Optional.of(whole);
    } else if (whole.width() <= room + 0.1) {
      add(whole);
    } else {
      for (int letter : word.codePoints().toArray()) {
        add(Tile.of(Character.toString(letter), face, size, rgb));
        space(0);
      }
    }
  }

  Flow formula(List<Expr> sides, double widest, boolean display) {
    List<String> pieces = formulas.mathMl(sides, widest);
    for (int i = 0; i < pieces.size(); i++) {
      if (i > 0) {
        space(0);
      }
      add(MathLayout.of(pieces.get(i), size, display));
    }
    return this;
  }

  /** Text that moves to the next line as a whole, if one line can hold it. */
  Flow phrase(Text text, int rgb) {
    List<Tile> lines = new Flow(formulas, face, size, room).text(text, rgb, false).lines(0);
    if (lines.size() > 1 || text.runs().isEmpty()) {
      return text(text, rgb, false);
    }
    add(lines.get(0));
    return this;
  }

  /** A place where the line may break. */
  Flow space(double width) {
    gap = Optional.of(Tile.space(width));
    return this;
  }

  private void add(Tile tile) {
    gap.ifPresent(
        before -> {
          gaps.add(before);
          groups.add(new ArrayList<>());
        });
    gap = Optional.empty();
    groups.get(groups.size() - 1).add(tile);
  }

  /** At least one line. Those after the first hang by the indent, where there is room for it. */
  List<Tile> lines(double indent) {
    List<Tile> lines = new ArrayList<>();
    List<Tile> line = new ArrayList<>();
    double used = 0;
    for (int i = 0; i < groups.size(); i++) {
      Tile group = Tile.row(groups.get(i)).within(room);
      Tile before = i == 0 ? Tile.space(0) : gaps.get(i);
      if (i > 0 && used + before.width() + group.width() > room + 0.1) {
        lines.add(finished(line));
        line.clear();
        before = Tile.space(Math.min(indent, room - group.width()));
        used = 0;
      }
      line.add(before);
      line.add(group);
      used += before.width() + group.width();
    }
    lines.add(finished(line));
    return lines;
  }

  private Tile finished(List<Tile> line) {
    return Tile.pile(List.of(new Tile(0, 0.85 * size, 0.28 * size, List.of()), Tile.row(line)));
  }
}
