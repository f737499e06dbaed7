package org.telaio.analysis.buckling.struts;

import java.util.Arrays;
import org.telaio.algebra.Precise;
import org.telaio.analysis.Request;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.rod.StagedLoads;

/** Tells whether a frame has only the parts whose effect the hand methods know. */
final class KnownParts {
  private KnownParts() {}

  static boolean only(Request request, StagedLoads loads) {
    Evaluator evaluator = request.evaluator();
    return request.frame().members().stream()
            .allMatch(
                member ->
                    member.bend().isEmpty()
                        && Arrays.stream(Strain.values())
                            .flatMap(own -> Framework.stiffness(member, own, request.ignored()).stream())
                            .noneMatch(evaluator::dependsOnS))
        && loads.together().parts().stream()
            .flatMap(part -> part.loads().stream())
            .allMatch(load -> keepsItsDirection(load, request.frame()))
        && hasPlainJoints(evaluator.deciding());
  }

  /** A follower force cannot turn at a node that does not. */
  private static boolean keepsItsDirection(Load load, Frame frame) {
    return load.aim().equals(Load.Aim.FIXED)
        || load.aim().centre().isEmpty()
            && load.atNode().flatMap(frame::supportAt).filter(own -> own.kind().holdsRotation()).isPresent();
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
                joints.releases().stream().filter(own -> own.kind() == Release.Kind.MOMENT).toList())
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
