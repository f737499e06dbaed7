package org.telaio.analysis.virtualwork.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Abscissa;

/** Laws along one member, cut wherever any of them changes its formula. */
public final class LawPieces {
  /** The laws' formulas on one part; none if any of the laws has no formula there. */
  public record Piece(Scalar from, Scalar to, List<Expr> formulas) {}

  private LawPieces() {}

  public static List<Piece> of(Abscissa abscissa, List<Piecewise> laws) {
    List<List<Abscissa.Segment>> segments = laws.stream().map(abscissa::segments).toList();
    List<Scalar> ends =
        segments.stream()
            .flatMap(List::stream)
            .map(Abscissa.Segment::to)
            .sorted(Comparator.comparingDouble(Scalar::doubleValue))
            .toList();
    List<Piece> pieces = new ArrayList<>();
    Scalar from = abscissa.size().field().zero();
    for (Scalar to : ends) {
      if (to.compareTo(from) > 0) {
        double middle = (from.doubleValue() + to.doubleValue()) / 2;
        List<Expr> formulas =
            segments.stream()
                .flatMap(
                    law ->
                        law.stream()
                            .filter(segment -> segment.to().doubleValue() > middle)
                            .limit(1))
                .flatMap(segment -> segment.formula().stream())
                .toList();
        pieces.add(new Piece(from, to, formulas.size() == laws.size() ? formulas : List.of()));
        from = to;
      }
    }
    return pieces;
  }

  public static boolean haveFormulas(List<Piece> pieces) {
    return pieces.stream().noneMatch(piece -> piece.formulas.isEmpty());
  }

  public static Text range(Abscissa abscissa, Piece piece) {
    return WorkPage.text(
        "range", abscissa.at(piece.from), abscissa.variable(), abscissa.at(piece.to));
  }

  /** A law for a table: its formulas, or else its values at the ends and the middle. */
  public static Text cell(Abscissa abscissa, Piecewise law) {
    List<Piece> pieces = of(abscissa, List.of(law));
    if (!haveFormulas(pieces)) {
      Scalar extent = abscissa.axis().extent();
      return extent.field().isExact()
          ? WorkPage.text("no.formula")
          : WorkPage.text(
              "three.values",
              law.at(extent.field().zero()),
              law.at(extent.over(2)),
              law.at(extent));
    }
    return joined(abscissa, pieces, formulas -> formulas.get(0));
  }

  /** One formula for each piece, with its range if there are several. */
  public static Text joined(
      Abscissa abscissa, List<Piece> pieces, Function<List<Expr>, Expr> formula) {
    return pieces.stream()
        .map(
            piece ->
                Text.of(
                    formula.apply(piece.formulas),
                    pieces.size() == 1 ? Text.EMPTY : Text.of(" ", range(abscissa, piece))))
        .reduce((all, next) -> Text.of(all, "; ", next))
        .orElseThrow();
  }
}
