package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;

/** The table of the first-order axial forces that a stability analysis starts from. */
final class AxialForces {
  private static final int MOST_ROWS = 20;

  private AxialForces() {}

  static void write(Worksheet.Builder sheet, Pencil pencil) {
    Mesh mesh = pencil.mesh;
    List<Member> members = mesh.structure.frame.members();
    List<Shape> states =
        Stream.concat(Stream.of(pencil.variable), pencil.constant.stream())
            .map(own -> new Shape(mesh, own.x(), Theory.linear(own.level()), 1e-10))
            .toList();
    double[] least =
        Vectors.of(
            members.size(),
            i ->
                mesh.rods(members.get(i)).stream()
                    .flatMapToDouble(rod -> Arrays.stream(pencil.variable.axial(rod)))
                    .min()
                    .orElse(0));
    List<List<Text>> rows =
        members.stream()
            .sorted(Comparator.comparingDouble(member -> least[member.index()]))
            .limit(MOST_ROWS)
            .sorted(Comparator.comparingInt(Member::index))
            .map(
                member ->
                    Stream.concat(
                            Stream.of(Text.of(member.name())),
                            states.stream().map(state -> range(pencil, state, member)))
                        .toList())
            .toList();
    List<Text> headers =
        new ArrayList<>(List.of(Words.text("head.member"), Text.of(Expr.name("N"))));
    pencil.constant.ifPresent(own -> headers.add(Words.text("axial.constant", Expr.name("N"))));
    sheet
        .heading(Words.text("axial"))
        .sentence(Words.text("axial.intro"))
        .add(
            new Step.Table(
                Words.text(members.size() > MOST_ROWS ? "axial.some" : "axial.table", MOST_ROWS),
                headers,
                rows));
    if (Figures.suit(mesh.structure.frame) && !pencil.linear.selfStresses.areOpen()) {
      sheet.add(
          Figures.diagram(
              Words.text("figure.axial"),
              mesh.structure.skeleton.evaluator,
              mesh.structure.loads.variable(),
              states.get(0),
              Show.N));
    }
  }

  private static Text range(Pencil pencil, Shape state, Member member) {
    SelfStresses open = pencil.linear.selfStresses;
    if (open.areOpen() && open.members().contains(member)) {
      return Words.text("open");
    }
    Piecewise law = state.law(member, Quantity.N);
    return law.asConstant()
        .map(value -> Words.cell(value.doubleValue()))
        .orElseGet(
            () ->
                Words.text(
                    "axial.range",
                    law.min().value().doubleValue(),
                    law.max().value().doubleValue()));
  }
}
