package org.telaio.analysis.kinematics;

/** A budget of work. It is counted and not timed, so that a file always gets the same worksheet. */
final class Effort {
  /** The budget has run out. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super(null, null, false, false);
    }
  }

  private long left;

  Effort(long budget) {
    this.left = budget;
  }

  static Effort unlimited() {
    return new Effort(Long.MAX_VALUE);
  }

  void spend(int amount) {
    left -= amount;
    if (left < 0) {
      throw new Spent();
    }
  }
}
