package org.telaio.report.compose;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Load;
import org.telaio.report.document.ReportWords;

/** A table's row for each load: its case, its kind, where it acts and its size. */
final class LoadRows {

  private final Givens data;

  LoadRows(Givens data) {
    this.data = data;
  }

  List<Text> of(String loadCase, Load load) {
    return Stream.concat(Stream.of(Text.of(loadCase)), cells(load).stream()).toList();
  }

  private List<Text> cells(Load load) {
    return load.accept(new Cells());
  }

  private static Text member(Load.OnMember load) {
    return Text.of(load.member().name());
  }

  /** The kind of a load, its place and its size. */
  private final class Cells implements Load.Visitor<List<Text>> {
    @Override
    public List<Text> nodal(Load.Nodal load) {
      return List.of(
          force(load, load.aim()), Text.of(load.node().name()), size(load, "f_x", "f_y", "m"));
    }

    @Override
    public List<Text> point(Load.Point load) {
      return List.of(
          force(load, load.aim()),
          at(member(load), load.position()),
          size(load, "f_x", "f_y", "f_t", "f_n", "m"));
    }

    @Override
    public List<Text> distributed(Load.Distributed load) {
      Text kind = ReportWords.text("load.distributed");
      kind = load.projected() ? ReportWords.text("projected", kind) : kind;
      return List.of(
          load.follower() ? ReportWords.text("follower", kind) : kind,
          load.part().isEmpty() ? member(load) : Text.of(member(load), ", ", range(load.part())),
          size(load, "q_x", "q_y", "q_t", "q_n"));
    }

    @Override
    public List<Text> temperature(Load.Temperature load) {
      return List.of(
          ReportWords.text("load.temperature"), member(load), words(load, "uniform", "gradient"));
    }

    @Override
    public List<Text> misfit(Load.Misfit load) {
      return List.of(ReportWords.text("load.misfit"), member(load), size(load, "Δl", "κ"));
    }

    @Override
    public List<Text> dislocation(Load.Dislocation load) {
      return List.of(
          ReportWords.text("load.misfit"),
          at(member(load), load.position()),
          words(load, "gap", "slip", "kink"));
    }

    @Override
    public List<Text> settlement(Load.Settlement load) {
      return List.of(
          ReportWords.text("load.settlement"),
          Text.of(load.node().name()),
          size(load, "u_x", "u_y", "r_z"));
    }
  }

  private Text force(Load load, Load.Aim aim) {
    boolean couple = !Terms.isZero(load.intensities().get(load.intensities().size() - 1));
    Text kind = ReportWords.text(couple ? "load.couple" : "load.force");
    return aim.follower()
        ? ReportWords.text("follower", kind)
        : aim.centre().isEmpty()
            ? kind
            : ReportWords.text("central", kind, data.shown(new Expr.Sequence(aim.centre(), true)));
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
    return data.equalities(Givens.names(symbols), load.intensities());
  }

  private Text words(Load load, String... keys) {
    return data.equalities(
        Stream.of(keys).map(key -> ReportWords.text(key)).toList(), load.intensities());
  }
}
