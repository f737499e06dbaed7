package org.telaio.mechanics.assembly;

import java.util.HashMap;
import java.util.Map;
import org.telaio.algebra.Cancellation;

/** A growing set of independent linear forms, for choices in which the order of trial matters. */
public final class Echelon {
  private final Map<Integer, Form> byLeadingVariable = new HashMap<>();

  /** Takes a form in, unless it depends on those taken so far. */
  public boolean add(Form form) {
    Form rest = form;
    while (!rest.isZero()) {
      Cancellation.check();
      int leading = rest.terms().firstKey();
      Form known = byLeadingVariable.putIfAbsent(leading, rest);
      if (known == null) {
        return true;
      }
      rest = rest.without(leading, known);
    }
    return false;
  }

  public int size() {
    return byLeadingVariable.size();
  }
}
