package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The hand methods keep their digits, whatever the stiffnesses, the units and the origin. */
class MethodsAccuracyTest {
  /**
   * A very flexible spring beside a very stiff member makes any choice of unknowns ill-conditioned.
   */
  @ParameterizedTest
  @CsvSource({"EA, 9e15", "k, 8e13", "k, 8e-5"})
  void stiffnessesFarApartCostNoDigits(String param, String value) {
    int compared =
        Trial.count(
            structure -> {
              String text =
                  structure.text()
                      + "analysis fm: force_method { %s }\nanalysis line: elastic_line { %1$s }\nanalysis d: displacement_method { %1$s }"
                          .formatted(structure.options());
              Trial trial = new Trial(Solved.of(text, Map.of(param, value)), text);
              return trial.compareAll(structure, "fm")
                  + trial.compareAll(structure, "line")
                  + trial.compareAll(structure, "d");
            });
    assertTrue(compared > 4 * Trial.FRAMES, "too few: " + compared);
  }

  @ParameterizedTest
  @MethodSource("org.telaio.mechanics.InvarianceTest#variants")
  void nothingDependsOnHowTheFrameIsWritten(RandomFrame.Variant variant) {
    int compared = 0;
    for (int seed = Trial.FIRST_SEED; seed < Trial.FIRST_SEED + Trial.FRAMES / 4; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
      String moment = frame.query("M", 0, variant);
      String shift = frame.query("un", 1, variant);
      String text =
          frame.text(variant)
              + "\nanalysis fm: force_method\nanalysis line: elastic_line\nanalysis d: displacement_method\nanalysis u: unit_load { find = "
              + shift
              + " }";
      Trial trial = new Trial(Solved.of(text), text);
      for (String analysis : List.of("fm", "line", "d")) {
        compared +=
            (int)
                Stream.of(moment, shift)
                    .filter(
                        query ->
                            trial.agree(query, query.replaceFirst("^-?", "$0" + analysis + ".")))
                    .count();
      }
      trial.agree(shift, "u.value");
    }
    assertTrue(compared > Trial.FRAMES / 4, "too few: " + compared);
  }
}
