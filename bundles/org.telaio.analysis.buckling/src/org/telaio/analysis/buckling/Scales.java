package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Load;

/**
 * The structure's own measures, against which every tolerance is set.
 *
 * @param force the median of its stiffnesses, each taken as a force such as EI/L²
 */
record Scales(double length, double force, double softest, double stiffest) {
  static Scales of(Skeleton skeleton, List<Profile> profiles, List<Loads.Entry> loads) {
    double length =
        profiles.stream().mapToDouble(profile -> profile.length).average().orElseThrow();
    List<Double> leading = new ArrayList<>();
    List<Double> all = new ArrayList<>();
    for (Profile profile : profiles) {
      List<Double> own =
          Arrays.stream(Strain.values())
              .filter(profile::yields)
              .map(
                  strain ->
                      profile.stiffness(strain, 0.47 * profile.extent)
                          / (strain == Strain.BENDING ? profile.length * profile.length : 1))
              .toList();
      own.stream().min(Double::compare).ifPresent(leading::add);
      all.addAll(own);
    }
    for (Skeleton.Tie tie : skeleton.ties()) {
      tie.stiffness()
          .ifPresent(
              k ->
                  leading.add(
                      tie.rotational() ? k.doubleValue() / length : k.doubleValue() * length));
    }
    if (leading.isEmpty()) {
      leading.add(loadSize(skeleton.evaluator, loads, length));
    }
    all.addAll(leading);
    Collections.sort(leading);
    return new Scales(
        length, leading.get((leading.size() - 1) / 2), Collections.min(all), Collections.max(all));
  }

  /** With nothing elastic, only the loads give a measure of force. */
  private static double loadSize(Evaluator evaluator, List<Loads.Entry> loads, double length) {
    return loads.stream()
        .flatMapToDouble(
            entry ->
                entry.load().intensities().stream()
                    .filter(size -> !evaluator.dependsOnS(size))
                    .mapToDouble(
                        size ->
                            Math.abs(evaluator.scalar(size).doubleValue())
                                * (entry.load() instanceof Load.Distributed ? length : 1)))
        .filter(size -> size > 0)
        .max()
        .orElse(1);
  }

  double energy() {
    return force * length;
  }
}
