package org.telaio.report.markup;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.report.type.Characters;

/** Spells words and formulas so that pdflatex takes them, and takes no word for a command. */
public final class Tex {

  private static final Map<Integer, String> SIGNS = signs();
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊ᵢⱼ";
  private static final String LEVEL = "0123456789-+ij";

  /** What LaTeX reads in UTF-8 with no package, beside accented Latin letters. */
  private static final String NATIVE = "ßæÆœŒøØłŁı¡¿§¶£€©®‘’“”–—…";

  /** A longer word may break anywhere. */
  private static final int LONGEST_WORD = 30;

  private final IntFunction<String> unknown;

  /** Takes the text that stands for a character which TeX's fonts lack. */
  public Tex(IntFunction<String> unknown) {
    this.unknown = unknown;
  }

  private static Map<Integer, String> signs() {
    Map<Integer, String> signs = new HashMap<>();
    String pairs =
        """
        α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta ϑ\\vartheta
        ι\\iota κ\\kappa λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho ϱ\\varrho σ\\sigma ς\\varsigma
        τ\\tau υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda
        Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega Α\\mathrm{A} Β\\mathrm{B} Ε\\mathrm{E}
        Ζ\\mathrm{Z} Η\\mathrm{H} Ι\\mathrm{I} Κ\\mathrm{K} Μ\\mathrm{M} Ν\\mathrm{N} Ο\\mathrm{O}
        Ρ\\mathrm{P} Τ\\mathrm{T} Χ\\mathrm{X} −- ×\\times ·\\cdot ≤\\le ≥\\ge ≠\\ne ≈\\approx ±\\pm
        ∞\\infty ∂\\partial √\\surd ∫\\int ∑\\sum →\\rightarrow ←\\leftarrow •\\bullet ℓ\\ell °^\\circ
        ′' ″'' ‴''' ½\\frac12 ᵀ^T
        """;
    for (String pair : pairs.strip().split("\\s+")) {
      signs.put(pair.codePointAt(0), pair.substring(1));
    }
    return signs;
  }

  private static Optional<String> inMath(int character) {
    int raised = RAISED.indexOf(character);
    int lowered = LOWERED.indexOf(character);
    return raised >= 0 || lowered >= 0
        ? Optional.of(
            (raised >= 0 ? "^" : "_") + "{" + LEVEL.charAt(Math.max(raised, lowered)) + "}")
        : Optional.ofNullable(SIGNS.get(character));
  }

  public String words(String words) {
    StringBuilder out = new StringBuilder();
    int[] characters = Characters.printable(words).codePoints().toArray();
    int run = 0;
    for (int i = 0; i < characters.length; i++) {
      int character = characters[i];
      run = character == ' ' ? 0 : run + 1;
      if (run > LONGEST_WORD) {
        out.append("\\allowbreak{}");
      } else if (i > 0 && character == characters[i - 1] && "-,'".indexOf(character) >= 0) {
        // Or the two would join into a dash or a quotation mark.
        out.append("\\kern0pt");
      }
      out.append(inText(character));
    }
    return out.toString();
  }

  private String inText(int character) {
    return switch (character) {
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\textasciigrave{}";
      case '\u00a0' -> "~";
      case '{', '}', '$', '&', '#', '%', '_' -> "\\" + (char) character;
      default ->
          isNative(character)
              ? Character.toString(character)
              : inMath(character)
                  .map(sign -> "\\ensuremath{{" + sign + "}}")
                  .orElseGet(() -> unknown.apply(character));
    };
  }

  private static boolean isNative(int character) {
    return character < 0x7f
        || NATIVE.indexOf(character) >= 0
        || character < 0x180
            && Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .matches("[A-Za-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327]");
  }

  /** The printer's LaTeX, with the letters that maths mode lacks taken from the text's font. */
  public String math(String latex) {
    return Characters.printable(latex)
        .codePoints()
        .mapToObj(
            character ->
                character < 0x7f
                    ? Character.toString(character)
                    : inMath(character)
                        .map(sign -> "{" + sign + "}")
                        .orElseGet(() -> "\\textit{" + inText(character) + "}"))
        .collect(Collectors.joining());
  }

  /** Lines of one formula, those after the first indented. */
  public static String aligned(List<String> lines) {
    return lines.size() == 1
        ? lines.get(0)
        : "\\begin{aligned} & " + String.join(" \\\\ & \\quad ", lines) + " \\end{aligned}";
  }

  /** The named matrix in maths mode, without its labels. */
  public static String matrix(Step.Matrix matrix, Printer printer) {
    String rows =
        matrix.rows().stream()
            .map(row -> row.stream().map(printer::print).collect(Collectors.joining(" & ")))
            .collect(Collectors.joining(" \\\\ "));
    return printer.print(matrix.name()) + " = \\begin{bmatrix} " + rows + " \\end{bmatrix}";
  }
}
