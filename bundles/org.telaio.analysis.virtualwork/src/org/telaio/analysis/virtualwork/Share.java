package org.telaio.analysis.virtualwork;

import java.util.Locale;
import java.util.Optional;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Load;

/** The causes that a displacement is shared among. */
enum Share {
  BENDING,
  AXIAL,
  SHEAR,
  SPRINGS,
  THERMAL,
  MISFIT,
  SETTLEMENT;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Text title() {
    return Page.text("share." + key());
  }

  /** The share of an imposed strain or settlement; none for a force. */
  static Optional<Share> of(Load load) {
    return Loadings.isForce(load)
        ? Optional.empty()
        : Optional.of(
            load instanceof Load.Temperature
                ? THERMAL
                : load instanceof Load.Settlement ? SETTLEMENT : MISFIT);
  }
}
