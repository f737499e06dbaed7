package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Text;
import org.telaio.drawing.sketch.ProblemMarks;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;
import org.telaio.report.document.ReportWords;

/** Sentences on the sections, for all that the figure's labels do not say. */
final class SectionData {
  private static final int MOST_SECTIONS = 40;
  private static final List<String> STIFFNESSES = List.of("EI", "EA", "GAs");

  /** The order in which a data sheet lists them. */
  private static final List<String> ORDER =
      List.of("EI", "EA", "GAs", "GJ", "EIw", "E", "G", "nu", "A", "I", "W");

  private static final int LONGEST_FORMULA = 30;
  private static final Map<String, Magnitude> OF_SHAPES =
      Map.of(
          "A",
          Magnitude.AREA,
          "As",
          Magnitude.AREA,
          "W",
          Magnitude.SECTION_MODULUS,
          "I",
          Magnitude.SECOND_MOMENT,
          "J",
          Magnitude.SECOND_MOMENT,
          "Iw",
          Magnitude.WARPING_CONSTANT);

  private final Frame frame;
  private final Givens data;
  private final List<Section> sections;

  SectionData(Frame frame, Givens data) {
    this.frame = frame;
    this.data = data;
    this.sections =
        frame.members().stream()
            .map(Member::section)
            .filter(section -> !section.properties().isEmpty() && section.spring().isEmpty())
            .distinct()
            .limit(MOST_SECTIONS)
            .toList();
  }

  /** What all have in common is said once. */
  List<Text> sentences() {
    sections.forEach(section -> section.properties().values().forEach(data::shown));
    List<List<Text>> all = sections.stream().map(this::properties).toList();
    List<Text> common =
        all.isEmpty()
            ? List.of()
            : all.get(0).stream()
                .filter(each -> all.stream().allMatch(own -> own.contains(each)))
                .toList();
    List<Text> sentences = new ArrayList<>();
    if (!common.isEmpty()) {
      sentences.add(
          all.size() > 1
              ? ReportWords.text("sections.all", Givens.listed(common))
              : sentence(sections.get(0), common));
    }
    for (int i = 0; i < all.size(); i++) {
      List<Text> own = all.get(i).stream().filter(each -> !common.contains(each)).toList();
      if (!own.isEmpty()) {
        sentences.add(sentence(sections.get(i), own));
      }
    }
    return sentences;
  }

  /** A section that the figure knows by its stiffness is known here by its members. */
  private Text sentence(Section section, List<Text> properties) {
    List<String> members =
        frame.members().stream()
            .filter(member -> member.section().equals(section))
            .map(Member::name)
            .toList();
    if (members.size() == frame.members().size()) {
      return ReportWords.text(
          ProblemMarks.stiffnesses(section).isPresent() ? "sections.all" : "sections.one",
          Givens.listed(properties),
          section.name());
    }
    return isOnFigure(section)
        ? ReportWords.text("sections.members", Givens.listed(properties), Phrasebook.all(members))
        : ReportWords.text("sections.one", Givens.listed(properties), section.name());
  }

  private boolean isOnFigure(Section section) {
    return ProblemMarks.labelsSections(frame) && ProblemMarks.stiffnesses(section).isPresent();
  }

  private List<Text> properties(Section section) {
    return section.properties().entrySet().stream()
        .filter(each -> !isDerived(each.getValue(), section))
        .filter(
            each ->
                STIFFNESSES.contains(each.getKey())
                    ? !isOnFigure(section)
                    : !each.getValue().equals(Expr.name(each.getKey())))
        .sorted(
            Comparator.comparingInt(
                each ->
                    ORDER.contains(each.getKey()) ? ORDER.indexOf(each.getKey()) : ORDER.size()))
        .map(each -> equality(each.getKey(), each.getValue()))
        .filter(text -> !text.runs().isEmpty())
        .toList();
  }

  /** What a shape gives can be a long formula, and then its number is of more use. */
  private Text equality(String key, Expr value) {
    if (!OF_SHAPES.containsKey(key)
        || data.number(value).isEmpty()
        || Printer.UNICODE.print(data.shown(value)).length() <= LONGEST_FORMULA) {
      return data.equalities(List.of(Givens.symbol(key)), List.of(value));
    }
    return Text.of(
        Givens.symbol(key), "\u00a0=\u00a0", OF_SHAPES.get(key).rounded(data.size(value), frame));
  }

  /** As EI is of E and I: it is made of the very expressions that other keys have. */
  private static boolean isDerived(Expr value, Section section) {
    return !value.children().isEmpty()
        && section.properties().values().stream()
            .anyMatch(other -> other == value.children().get(0));
  }
}
