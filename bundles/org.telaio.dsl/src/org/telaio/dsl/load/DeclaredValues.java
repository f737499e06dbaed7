package org.telaio.dsl.load;

import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Member;

/** Checks the values of the keys that plug-ins declare. */
record DeclaredValues(Evaluator evaluator, Findings findings) {
  /** On a member the value may depend on s. */
  void check(Descriptor.Property key, Expr value, Optional<Member> member) {
    try {
      boolean varies = member.isPresent() && evaluator.dependsOnS(value);
      int least =
          (varies ? evaluator.function(value, member.get()).min().value() : evaluator.scalar(value))
              .signum();
      if (least < 0 && !key.signed()) {
        String where = varies ? " somewhere along " + member.get().name() : "";
        findings.add(
            Refusal.badInput(
                "not-positive",
                key.name() + " is negative" + where + ". Make it positive, or zero.",
                value));
      }
    } catch (Refusal fault) {
      findings.add(fault);
    }
  }
}
