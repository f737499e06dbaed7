package org.telaio.analysis.buckling.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.wording.StabilityFigures;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.RodPrestress;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.rod.Mesh;

/** The table of the first-order axial forces that a stability analysis starts from. */
public final class AxialForceTable {
  /** Relative to the greatest force: what is less is shown as zero. */
  private static final double ROUNDING = 1e-10;

  private static final int MOST_ROWS = 20;

  /** For up to this many members, the diagram says all that the table would. */
  private static final int MOST_READ_OFF = 8;

  private AxialForceTable() {}

  public static void write(Worksheet.Builder sheet, BucklingPencil pencil) {
    Mesh mesh = pencil.mesh;
    List<Member> members = mesh.structure.frame.members();
    List<MeshResponse> states =
        Stream.concat(Stream.of(pencil.variable), pencil.constant.stream())
            .map(own -> new MeshResponse(mesh, own.x(), Theory.linear(own.level()), ROUNDING))
            .toList();
    double[] least =
        DoubleVectors.of(
            members.size(),
            i ->
                mesh.rods(members.get(i)).stream()
                    .flatMapToDouble(rod -> Arrays.stream(pencil.variable.axial(rod)))
                    .min()
                    .orElse(0));
    List<List<Text>> rows =
        members.stream()
            .filter(
                member ->
                    states.stream()
                        .anyMatch(
                            state -> !range(pencil, state, member).equals(StabilityWords.cell(0))))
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
        new ArrayList<>(List.of(StabilityWords.text("head.member"), Text.of(Expr.name("N"))));
    pencil.constant.ifPresent(
        own -> headers.add(StabilityWords.text("axial.constant", Expr.name("N"))));
    sheet.heading(StabilityWords.text("axial"));
    if (rows.isEmpty()) {
      sheet.sentence(StabilityWords.text("all.zero"));
      return;
    }
    sheet.sentence(StabilityWords.text("axial.intro"));
    boolean some = members.size() > MOST_ROWS && rows.size() == MOST_ROWS;
    Text caption = StabilityWords.text(some ? "axial.some" : "axial.table", MOST_ROWS);
    Runnable table = () -> sheet.add(new Step.Table(caption, headers, rows));
    boolean drawn =
        StabilityFigures.suit(mesh.structure.frame) && !pencil.linear.selfStresses.areOpen();
    if (drawn && pencil.constant.isEmpty() && members.size() <= MOST_READ_OFF) {
      sheet.aside(caption, table);
    } else {
      table.run();
    }
    if (drawn) {
      sheet.add(
          StabilityFigures.diagram(
              StabilityWords.text("figure.axial"),
              mesh.structure.skeleton.evaluator,
              mesh.structure.loads.variable(),
              states.get(0),
              Show.N));
    }
  }

  private static Text range(BucklingPencil pencil, MeshResponse state, Member member) {
    RodPrestress open = pencil.linear.selfStresses;
    if (open.areOpen() && open.members().contains(member)) {
      return StabilityWords.text("open");
    }
    Piecewise law = state.law(member, Quantity.N);
    return law.asConstant()
        .map(value -> StabilityWords.cell(value.doubleValue()))
        .orElseGet(
            () ->
                StabilityWords.text(
                    "axial.range",
                    law.min().value().doubleValue(),
                    law.max().value().doubleValue()));
  }
}
