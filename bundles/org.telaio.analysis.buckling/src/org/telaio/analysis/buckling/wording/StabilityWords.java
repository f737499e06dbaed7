package org.telaio.analysis.buckling.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.deflection.RodPrestress;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.rod.MemberProfile;
import org.telaio.mechanics.rod.RodRefusals;

/** The bundle's wording. A double among the arguments is written as a number. */
public final class StabilityWords {
  /** Absolute: how far an index may lie from a whole number. */
  private static final double WHOLE = 1e-9;

  private static final Messages MESSAGES = Messages.beside(StabilityWords.class);
  private static final MathContext DIGITS = new MathContext(10);
  private static final MathContext PLACE_DIGITS = new MathContext(6);

  /** Relative to the member. */
  private static final double AT_END = 1e-6;

  private StabilityWords() {}

  public static Text text(String key, Object... arguments) {
    return MESSAGES.text(
        key,
        Arrays.stream(arguments).map(a -> a instanceof Double value ? number(value) : a).toArray());
  }

  /** Rounded to the digits that an iteration can vouch for. */
  public static Expr number(double value) {
    if (!Double.isFinite(value)) {
      throw RodRefusals.overflow();
    }
    return new Expr.Decimal(new BigDecimal(value).round(DIGITS).doubleValue());
  }

  public static Text cell(double value) {
    return Text.of(number(value));
  }

  public static Expr indexed(String symbol, int index) {
    return Expr.name(symbol + "_" + index);
  }

  /** One flat product, which is written without dots between its parts. */
  public static Expr product(Expr... factors) {
    return new Expr.Product(
        Arrays.stream(factors)
            .flatMap(
                factor ->
                    factor instanceof Expr.Product ? factor.children().stream() : Stream.of(factor))
            .toList());
  }

  /** A section of a member, by the node at that end or else by its distance. */
  public static Text place(MemberProfile profile, double parameter) {
    Member member = profile.member;
    double share = parameter / profile.extent;
    if (share < AT_END || share > 1 - AT_END) {
      return text("place.end", member.name(), (share < 0.5 ? member.start() : member.end()).name());
    }
    double distance =
        profile.axis.distanceAt(Field.doubles().approximately(parameter)).doubleValue();
    return text(
        "place.along",
        member.name(),
        Expr.name("s"),
        new BigDecimal(distance).round(PLACE_DIGITS).doubleValue());
  }

  public static List<Text> headers(String... keys) {
    return Arrays.stream(keys).map(key -> text(key)).toList();
  }

  public static Refusal unsolvable(String code, String key, Source source, Object... arguments) {
    return Refusal.unsolvable(code, text(key, arguments).toString(), source);
  }

  public static Refusal badInput(String code, String key, Source source, Object... arguments) {
    return Refusal.badInput(code, text(key, arguments).toString(), source);
  }

  /** The argument of a result such as {@code factor(2)}, counted from 0. */
  public static int index(Arguments arguments) {
    double value = arguments.number(0).doubleValue();
    if (value < 1 || Math.abs(value - Math.rint(value)) > WHOLE) {
      throw badInput("bad-index", "bad.index", Source.NONE, value);
    }
    return (int) Math.min(Math.rint(value), Integer.MAX_VALUE - 1) - 1;
  }

  public static NoClosedFormException onlyNumbers(String key) {
    return new NoClosedFormException(text(key).toString());
  }

  /** Opens a worksheet with its theory, in place of the linear one, and with what is rigid. */
  public static void assumptions(Worksheet.Builder sheet, Request request, String theory) {
    sheet.sentence(text(theory));
    request.premises().stream().skip(1).forEach(sheet::sentence);
    if (request.frame().members().stream()
        .anyMatch(
            member -> Framework.stiffness(member, Strain.SHEAR, request.ignored()).isPresent())) {
      sheet.sentence(text("engesser"));
    }
  }

  /** Refuses a structure whose stability depends on forces that its rigid parts leave open. */
  public static void requireIdle(RodPrestress states, String code, String key) {
    if (states.affectStability()) {
      List<Member> members = states.members();
      throw unsolvable(
          code,
          key,
          members.isEmpty() ? Source.NONE : members.get(0).source(),
          Phrasebook.all(members.stream().map(Member::name).toList()));
    }
  }

  /** The letter of the load factor. */
  public static String factorLetter(Frame frame) {
    return Letters.free(frame, "lambda", "mu", "chi");
  }

  public static Expr factor(Frame frame) {
    return Expr.name(factorLetter(frame));
  }
}
