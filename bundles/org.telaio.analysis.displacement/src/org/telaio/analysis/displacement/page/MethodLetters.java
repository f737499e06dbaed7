package org.telaio.analysis.displacement.page;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The page's symbols, none of which is a name that the file uses. */
final class MethodLetters {
  private final Frame frame;
  private final Set<String> taken;

  MethodLetters(Frame frame) {
    this.frame = frame;
    this.taken =
        frame.values().stream().map(value -> printed(value.name())).collect(Collectors.toSet());
  }

  private static String printed(String name) {
    return Printer.UNICODE.print(Expr.name(name));
  }

  /** The first letter that the file has neither bare nor with a subscript. */
  private String stem(String... letters) {
    return Stream.of(letters)
        .filter(
            letter ->
                frame.values().stream()
                    .map(value -> value.name().replaceFirst("(?<=.)(_.*|\\d+)?'*$", ""))
                    .noneMatch(used -> printed(used).equals(printed(letter))))
        .findFirst()
        .orElse(letters[0]);
  }

  private Expr primed(String name) {
    return taken.contains(printed(name)) ? primed(name + "'") : Expr.name(name);
  }

  /** The first of some letters that is free, with a subscript that may be empty. */
  Expr of(String subscript, String... letters) {
    return primed(stem(letters) + (subscript.isEmpty() ? "" : "_" + subscript.replace('\'', '′')));
  }

  Expr unknown(int index) {
    return primed(stem("Z", "Y", "U") + (index + 1));
  }

  /** "AB" for the end at A of the member that goes to B. */
  String end(Member member, Node node) {
    Node other = node.index() == member.start().index() ? member.end() : member.start();
    if (frame.membersAt(node).stream().filter(frame.membersAt(other)::contains).count() > 1) {
      return member.name() + "," + node.name();
    }
    boolean letters = frame.nodes().stream().allMatch(each -> each.name().matches("\\p{L}'*"));
    return node.name() + (letters ? "" : ",") + other.name();
  }

  Expr moment(String end) {
    return of(end, "M");
  }

  Expr lockedMoment(String end) {
    return of(end, "mu", "m", "nu");
  }

  Expr rotation(String node) {
    return of(node, "phi", "theta", "omega");
  }

  Expr shift(String ends) {
    return of(ends, "Delta", "eta", "v");
  }

  Expr elongation(String ends) {
    return of(ends, "e", "epsilon", "u");
  }

  Expr length() {
    return of("ij", "l", "L", "lambda");
  }

  Expr bendingStiffness() {
    return of("ij", "EI");
  }
}
