package org.telaio.analysis.freebody;

import java.util.List;

/** Equations that give as many new unknowns: one, wherever that can be had. */
record Deduction(List<Cardinal> equations, List<Interaction> found) {
  boolean isSingle() {
    return equations.size() == 1;
  }

  /** The free body of its first equation. */
  Isolation body() {
    return equations.get(0).body();
  }
}
