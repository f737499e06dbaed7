package org.telaio.analysis.buckling.struts;

import java.util.List;
import java.util.function.Predicate;
import org.telaio.algebra.Precise;
import org.telaio.analysis.Request;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.rod.StagedLoads;

/** Tells whether a frame has only the parts whose effect the hand methods know. */
final class KnownParts {
  private KnownParts() {}

  static boolean only(Request request, StagedLoads loads) {
    Evaluator evaluator = request.evaluator().deciding();
    List<Member> members = request.frame().members();
    Predicate<Strain> uniform =
        strain ->
            members.stream()
                .flatMap(member -> Framework.stiffness(member, strain, request.ignored()).stream())
                .noneMatch(evaluator::dependsOnS);
    return members.stream().allMatch(member -> member.bend().isEmpty())
        && uniform.test(Strain.BENDING)
        && uniform.test(Strain.SHEAR)
        && (uniform.test(Strain.AXIAL) || isStraight(evaluator))
        && loads.together().parts().stream()
            .flatMap(part -> part.loads().stream())
            .allMatch(load -> load.aim().centre().isEmpty())
        && hasPlainJoints(evaluator);
  }

  /** Stretching then has no part in buckling. */
  private static boolean isStraight(Evaluator evaluator) {
    List<Vec> chords =
        evaluator.frame().members().stream()
            .map(member -> ((MemberAxis) evaluator.axis(member)).chord())
            .toList();
    return chords.stream().allMatch(chord -> chord.cross(chords.get(0)).isZero());
  }

  /** A kind of joint that is not named here adds a tie or a displacement, or changes one. */
  private static boolean hasPlainJoints(Evaluator evaluator) {
    Frame frame = evaluator.frame();
    Frame.Joints joints = frame.joints();
    Frame plain =
        Frame.builder()
            .values(frame.values())
            .nodes(frame.nodes())
            .members(frame.members())
            .supports(joints.supports())
            .hinges(joints.hinges())
            .springs(
                joints.springs().stream()
                    .map(own -> new Spring(own.node(), own.kx(), own.ky(), own.kr(), own.source()))
                    .toList())
            .releases(
                joints.releases().stream()
                    .filter(own -> own.kind() == Release.Kind.MOMENT)
                    .toList())
            .build();
    Connections all = new Connections(evaluator);
    Connections known = new Connections(new Evaluator(plain, Precise.FIELD));
    return plain.joints().equals(joints)
        && all.dofs() == known.dofs()
        && all.ties().stream().filter(KnownParts::acts).count() == known.ties().size();
  }

  private static boolean acts(Connections.Tie tie) {
    return tie.stiffness().filter(stiffness -> stiffness.signum() == 0).isEmpty();
  }
}
