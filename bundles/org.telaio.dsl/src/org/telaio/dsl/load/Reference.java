package org.telaio.dsl.load;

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
      return switch (named.eClass().getName()) {
        case "Value" -> VALUE;
        case "Material" -> MATERIAL;
        case "Section" -> SECTION;
        case "Node" -> NODE;
        case "Member", "SpringMember" -> MEMBER;
        default -> RESULT;
      };
    }
  }

  public boolean namesTheSameAs(Reference other) {
    return kind == other.kind && name.equals(other.name);
  }
}
