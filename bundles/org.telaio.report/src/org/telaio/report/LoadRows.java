package org.telaio.report;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Load;
import org.telaio.report.document.Words;

/** A table's row for each load: its case, its kind, where it acts and its size. */
final class LoadRows {

  private final Data data;

  LoadRows(Data data) {
    this.data = data;
  }

  List<Text> of(String loadCase, Load load) {
    return Stream.concat(Stream.of(Text.of(loadCase)), cells(load).stream()).toList();
  }

  private List<Text> cells(Load load) {
    Text member = load instanceof Load.OnMember on ? Text.of(on.member().name()) : Text.EMPTY;
    if (load instanceof Load.Nodal nodal) {
      return List.of(
          force(load, nodal.aim()), Text.of(nodal.node().name()), size(load, "f_x", "f_y", "m"));
    } else if (load instanceof Load.Point point) {
      return List.of(
          force(load, point.aim()),
          at(member, point.position()),
          size(load, "f_x", "f_y", "f_t", "f_n", "m"));
    } else if (load instanceof Load.Distributed spread) {
      Text kind = Words.text("load.distributed");
      kind = spread.projected() ? Words.text("projected", kind) : kind;
      return List.of(
          spread.follower() ? Words.text("follower", kind) : kind,
          spread.part().isEmpty() ? member : Text.of(member, ", ", range(spread.part())),
          size(load, "q_x", "q_y", "q_t", "q_n"));
    } else if (load instanceof Load.Temperature) {
      return List.of(Words.text("load.temperature"), member, words(load, "uniform", "gradient"));
    } else if (load instanceof Load.Misfit) {
      return List.of(Words.text("load.misfit"), member, size(load, "Δl", "κ"));
    } else if (load instanceof Load.Dislocation cut) {
      return List.of(
          Words.text("load.misfit"),
          at(member, cut.position()),
          words(load, "gap", "slip", "kink"));
    } else if (load instanceof Load.Settlement ground) {
      return List.of(
          Words.text("load.settlement"),
          Text.of(ground.node().name()),
          size(load, "u_x", "u_y", "r_z"));
    }
    return List.of(
        Words.text("load.other"),
        member,
        Text.of(data.shown(new Expr.Sequence(load.intensities(), true))));
  }

  private Text force(Load load, Load.Aim aim) {
    boolean couple = !Terms.isZero(load.intensities().get(load.intensities().size() - 1));
    Text kind = Words.text(couple ? "load.couple" : "load.force");
    return aim.follower()
        ? Words.text("follower", kind)
        : aim.centre().isEmpty()
            ? kind
            : Words.text("central", kind, data.shown(new Expr.Sequence(aim.centre(), true)));
  }

  private Text at(Text member, Expr position) {
    return Text.of(member, ", ", Expr.name("s"), "\u00a0=\u00a0", data.shown(position));
  }

  private Expr range(List<Expr> part) {
    return new Expr.Comparison(
        new Expr.Comparison(data.shown(part.get(0)), Expr.name("s"), false),
        data.shown(part.get(1)),
        false);
  }

  private Text size(Load load, String... symbols) {
    return data.equalities(Data.names(symbols), load.intensities());
  }

  private Text words(Load load, String... keys) {
    return data.equalities(
        Stream.of(keys).map(key -> Words.text(key)).toList(), load.intensities());
  }
}
