package org.telaio.dsl.load;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.dsl.syntax.AttachmentWords;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;

/** Compiles the statements that plug-ins declare, and holds each to its declaration. */
final class Attachments {
  private final Frame skeleton;
  private final Catalogue catalogue;
  private final Expressions expressions;
  private final Findings findings;

  Attachments(Frame skeleton, Catalogue catalogue, Expressions expressions, Findings findings) {
    this.skeleton = skeleton;
    this.catalogue = catalogue;
    this.expressions = expressions;
    this.findings = findings;
  }

  static void checkWords(Names names, Catalogue catalogue, Findings findings) {
    for (org.telaio.model.Attachment written : names.all(org.telaio.model.Attachment.class)) {
      if (catalogue.attachment(written.getWord()).isEmpty()) {
        findings.error(
            "unknown-statement",
            written,
            "word",
            AttachmentWords.unknown(written.getWord(), true, catalogue.attachments()));
      }
    }
  }

  List<Attachment> compile(Names names) {
    return names.all(org.telaio.model.Attachment.class).stream().map(this::compile).toList();
  }

  private Attachment compile(org.telaio.model.Attachment written) {
    AttachmentKind kind = catalogue.attachment(written.getWord()).orElseThrow();
    Optional<Member> member =
        Optional.ofNullable(written.getMember()).flatMap(named -> skeleton.member(named.getName()));
    if (!(member.isPresent() ? kind.onMembers() : kind.atNodes())) {
      findings.error(
          "wrong-place",
          written,
          member.isPresent() ? "member" : "node",
          kind.word()
              + (member.isPresent()
                  ? " stands at a node, not on a member."
                  : " lies on a member, not at a node.")
              + " Write it like this: "
              + AttachmentWords.example(kind));
    }
    Attributes given =
        new Attributes(
            written,
            kind.keys().stream().map(Descriptor.Property::name).toList(),
            expressions,
            findings);
    Map<String, Expr> values = new LinkedHashMap<>();
    for (Descriptor.Property key : kind.keys()) {
      if (given.get(key.name()).isPresent()) {
        values.put(
            key.name(),
            member.isPresent()
                ? given.spread(
                    key.name(),
                    Dimension.of(key),
                    Expressions.ZERO,
                    Expr.call("length", Expr.name(member.get().name())))
                : given.orZero(key.name(), Dimension.of(key)));
      }
    }
    return new Attachment(
        kind.word(),
        Optional.ofNullable(written.getNode()).flatMap(named -> skeleton.node(named.getName())),
        member,
        Collections.unmodifiableMap(values),
        findings.source(written),
        kind.symbol());
  }

  void checkValues(Evaluator evaluator) {
    DeclaredValues declared = new DeclaredValues(evaluator, findings);
    for (Attachment part : evaluator.frame().attachments()) {
      for (Descriptor.Property key : catalogue.attachment(part.word()).orElseThrow().keys()) {
        part.value(key.name()).ifPresent(value -> declared.check(key, value, part.member()));
      }
    }
  }
}
