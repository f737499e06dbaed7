package org.telaio.analysis.buckling;

import java.util.Optional;
import org.telaio.algebra.Field;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.buckling.path.EquilibriumPath;
import org.telaio.analysis.buckling.path.Monitor;
import org.telaio.analysis.buckling.path.PathWorksheet;
import org.telaio.analysis.buckling.path.PostBuckling;
import org.telaio.analysis.buckling.path.RigidBranch;
import org.telaio.analysis.buckling.wording.LoadOptions;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.RodStructure;

/**
 * The equilibrium path under displacements of any size, by arc-length continuation. If the path
 * cannot be followed to its end, what was found is kept, with a warning that says where and why.
 */
public final class PathAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    return request.evaluator().field().isExact() ? closedForms(request) : numbers(request);
  }

  private static EquilibriumPath traced(Request request) {
    Monitor monitor = new Monitor(request.option("monitor").orElseThrow(), request.evaluator());
    Mesh mesh =
        new RodStructure(request.evaluator(), request.ignored(), LoadOptions.varying(request))
            .mesh();
    return EquilibriumPath.of(mesh, monitor, request.number("until").orElseThrow().doubleValue());
  }

  private static Result closedForms(Request request) {
    RigidBranch forms = new RigidBranch(request);
    EquilibriumPath path = traced(request.inNumbers());
    return Result.builder()
        .value("factor_at", PathAnalysis::onlyInNumbers)
        .value("stable_at", PathAnalysis::onlyInNumbers)
        .part("state", PathAnalysis::onlyInNumbers)
        .value("critical", arguments -> forms.critical(path, StabilityWords.index(arguments)))
        .value("slope", arguments -> forms.law(new PostBuckling(path)).slope())
        .value("bend", arguments -> forms.law(new PostBuckling(path)).bend())
        .worksheet(() -> new PathWorksheet(request, path, Optional.of(forms)).build())
        .build();
  }

  private static <T> T onlyInNumbers(Arguments unused) {
    throw RigidBranch.onlyNumbers();
  }

  private static Result numbers(Request request) {
    Field field = request.evaluator().field();
    EquilibriumPath path = traced(request);
    Result.Builder result =
        Result.builder()
            .value("slope", arguments -> new PostBuckling(path).law().slope())
            .value("bend", arguments -> new PostBuckling(path).law().bend())
            .value(
                "factor_at",
                arguments ->
                    field.approximately(path.atReading(arguments.number(0).doubleValue()).factor()))
            .value(
                "stable_at",
                arguments ->
                    field.of(
                        path.isStable(path.atReading(arguments.number(0).doubleValue())) ? 1 : 0))
            .value(
                "critical",
                arguments ->
                    field.approximately(
                        path.critical(StabilityWords.index(arguments)).at().factor()))
            .part(
                "state",
                arguments ->
                    Result.builder()
                        .quantities(
                            path.response(path.atFactor(arguments.number(0).doubleValue()).z()))
                        .build())
            .worksheet(() -> new PathWorksheet(request, path, Optional.empty()).build());
    path.shortfall()
        .ifPresent(
            text ->
                result.remark(Diagnostic.warning("path-stopped", text.toString(), Source.NONE)));
    path.doubt()
        .ifPresent(
            text ->
                result.remark(Diagnostic.warning("path-neutral", text.toString(), Source.NONE)));
    return result.build();
  }
}
