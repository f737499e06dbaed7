package org.telaio.analysis.virtualwork.work;

import java.util.Locale;
import java.util.Optional;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.frame.Load;

/** The causes that a displacement is shared among. */
public enum Share {
  BENDING,
  AXIAL,
  SHEAR,
  SPRINGS,
  THERMAL,
  MISFIT,
  SETTLEMENT;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Text title() {
    return WorkPage.text("share." + key());
  }

  /** The share of an imposed strain or settlement; none for a force. */
  public static Optional<Share> of(Load load) {
    return load.accept(
        new Load.Visitor<Optional<Share>>() {
          @Override
          public Optional<Share> nodal(Load.Nodal kind) {
            return Optional.empty();
          }

          @Override
          public Optional<Share> point(Load.Point kind) {
            return Optional.empty();
          }

          @Override
          public Optional<Share> distributed(Load.Distributed kind) {
            return Optional.empty();
          }

          @Override
          public Optional<Share> temperature(Load.Temperature kind) {
            return Optional.of(THERMAL);
          }

          @Override
          public Optional<Share> misfit(Load.Misfit kind) {
            return Optional.of(MISFIT);
          }

          @Override
          public Optional<Share> dislocation(Load.Dislocation kind) {
            return Optional.of(MISFIT);
          }

          @Override
          public Optional<Share> settlement(Load.Settlement kind) {
            return Optional.of(SETTLEMENT);
          }
        });
  }
}
