package org.telaio.mechanics.frame;

import org.telaio.algebra.expr.Expr;

/** A support. The angle is the direction in which a roller or slider slides. */
public record Support(Node node, Kind kind, Expr angle, Source source) {
  /** The kinds, by how many translations and whether the rotation they hold. */
  public enum Kind {
    FIXED(2, true),
    PIN(2, false),
    ROLLER(1, false),
    SLIDER(1, true),
    ROTATION_LOCK(0, true);

    private final int translations;
    private final boolean rotation;

    Kind(int translations, boolean rotation) {
      this.translations = translations;
      this.rotation = rotation;
    }

    public int heldTranslations() {
      return translations;
    }

    public boolean holdsRotation() {
      return rotation;
    }
  }
}
