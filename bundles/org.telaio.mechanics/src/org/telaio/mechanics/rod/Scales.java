package org.telaio.mechanics.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.joint.Framework;

/**
 * The structure's own measures, against which every tolerance is set.
 *
 * @param force the median of its stiffnesses, each taken as a force such as EI/L²
 */
public record Scales(double length, double force, double softest, double stiffest) {
  static Scales of(
      Framework skeleton, List<MemberProfile> profiles, List<StagedLoads.Entry> loads) {
    double length =
        profiles.stream().mapToDouble(profile -> profile.length).average().orElseThrow();
    List<Double> leading = new ArrayList<>();
    List<Double> all = new ArrayList<>();
    for (MemberProfile profile : profiles) {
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
    for (Connections.Tie tie : skeleton.joints().ties()) {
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
  private static double loadSize(
      Evaluator evaluator, List<StagedLoads.Entry> loads, double length) {
    return loads.stream()
        .flatMapToDouble(
            entry ->
                entry.load().intensities().stream()
                    .filter(size -> !evaluator.dependsOnS(size))
                    .mapToDouble(
                        size ->
                            Math.abs(evaluator.scalar(size).doubleValue())
                                * (isSpread(entry.load()) ? length : 1)))
        .filter(size -> size > 0)
        .max()
        .orElse(1);
  }

  private static boolean isSpread(Load load) {
    return load.isForce() && load.onMember().isPresent() && load.atSection().isEmpty();
  }

  public double energy() {
    return force * length;
  }
}
