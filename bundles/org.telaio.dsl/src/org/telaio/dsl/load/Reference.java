package org.telaio.dsl.load;

import java.util.Arrays;
import org.eclipse.emf.ecore.EObject;
import org.telaio.mechanics.frame.Source;

/** One place where a name is declared or used. */
public record Reference(Kind kind, String name, Source source, boolean declares) {
  /** Each kind has its own set of names. */
  public enum Kind {
    VALUE,
    MATERIAL,
    SECTION,
    NODE,
    MEMBER,

    /** A case, combination or analysis. */
    RESULT;

    static Kind of(EObject named) {
      return Arrays.stream(values())
          .filter(kind -> kind.name().equalsIgnoreCase(named.eClass().getName()))
          .findFirst()
          .orElse(RESULT);
    }
  }

  public boolean namesTheSameAs(Reference other) {
    return kind == other.kind && name.equals(other.name);
  }
}
