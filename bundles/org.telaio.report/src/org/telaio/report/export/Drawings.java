package org.telaio.report.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.drawing.sketch.Overlays;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.compose.StudySolver;
import org.telaio.report.document.PictureFit;
import org.telaio.report.document.Report;

/** Draws one thing of a study, given by its name. Every failure is a {@link Refusal}. */
public final class Drawings {

  /** T is the shear of Italian courses. */
  private static final Map<String, Show> LAYERS =
      Map.of(
          "N", Show.N,
          "V", Show.V,
          "T", Show.V,
          "M", Show.M,
          "deformed", Show.DEFORMED,
          "reactions", Show.REACTIONS,
          "loads", Show.LOADS);

  private final StudySolver working;
  private final Study study;
  private final Function<String, Expr> reader;

  private Drawings(StudySolver working, Function<String, Expr> reader) {
    this.working = working;
    this.study = working.study();
    this.reader = reader;
  }

  /**
   * @param what as after {@code --show}; empty for the structure with its loads
   * @param reader reads a query about the study
   */
  public static void write(
      StudySolver working, String what, Function<String, Expr> reader, Path target) {
    StudySolver.requireMembers(working.study());
    Step chosen = new Drawings(working, reader).choose(what.strip());
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      working.warnOfUnprintableLetters();
    }
    if (chosen instanceof Step.Plot plot) {
      new PictureFiles(working.study().catalogue()).write(plot, target);
    } else {
      new PictureFiles(working.study().catalogue())
          .write(PictureFit.poster((Report.Picture) chosen), target);
    }
  }

  private List<Study.Task> tasks() {
    return Stream.concat(study.tasks().stream(), study.defaultTasks("").stream()).toList();
  }

  private Optional<Study.Task> task(String name) {
    return study.frame().loading(name).isPresent()
        ? Optional.empty()
        : tasks().stream().filter(task -> task.name().equals(name)).findFirst();
  }

  private Step choose(String what) {
    int dot = what.lastIndexOf('.');
    String last = what.substring(dot + 1).strip();
    // The file's own T is meant before the shear, but its M only after the moment.
    boolean named = dot < 0 && (task(what).isPresent() || study.frame().loading(what).isPresent());
    if (LAYERS.containsKey(last) && !(named && !what.matches("[NVM]|deformed"))) {
      return layer(
          dot < 0 ? "" : what.substring(0, dot).strip(), LAYERS.getOrDefault(last, Show.M));
    } else if (what.isEmpty() || study.frame().loading(what).isPresent()) {
      return layer(what, Show.LOADS);
    } else if (task(what).isPresent()) {
      return outcome(task(what).get());
    } else if (what.endsWith(")") && dot > 0) {
      return last.startsWith("mode") ? mode(what) : layer(what, Show.DEFORMED);
    }
    throw unknown(what);
  }

  private Refusal unknown(String what) {
    List<String> names = new ArrayList<>(List.of("N", "V", "M", "deformed", "reactions", "loads"));
    tasks().forEach(task -> names.add(task.name()));
    study.frame().cases().forEach(each -> names.add(each.name()));
    study.frame().combinations().forEach(each -> names.add(each.name()));
    return Refusal.badInput(
        "unknown-name",
        "Cannot show "
            + what
            + "."
            + Wording.suggestion(what.substring(what.lastIndexOf('.') + 1), names)
            + " Give N, V, M, deformed, reactions or loads, alone or after a case as in snow.M;"
            + " a mode, as in b.mode(1); or the name of an analysis: "
            + Wording.list(tasks().stream().map(Study.Task::name).distinct().toList(), "or")
            + ".",
        Source.NONE);
  }

  private Step layer(String owner, Show show) {
    Optional<Study.Task> task = task(owner.split("\\.", 2)[0].strip());
    Optional<Loading> own =
        owner.isEmpty() ? Optional.of(study.frame().allLoads()) : study.frame().loading(owner);
    if (own.isEmpty() && task.isEmpty()) {
      throw unknown(owner);
    }
    Loading loading = own.orElseGet(() -> loadingOf(task.orElseThrow()));
    Text caption = Text.of(owner);
    if (show == Show.LOADS) {
      return working.picture(
          session ->
              new Step.Figure(
                  caption,
                  session.evaluator(),
                  loading,
                  Optional.empty(),
                  Set.of(show, Show.DIMENSIONS)));
    }
    Function<Session, Response> response =
        task.isPresent() ? response(owner) : session -> session.statics(loading);
    boolean loaded = show == Show.REACTIONS && !owner.contains(".");
    Report.Picture picture =
        picture(
            task,
            session ->
                new Step.Figure(
                    caption,
                    session.evaluator(),
                    loading,
                    Optional.of(response.apply(session)),
                    loaded ? Set.of(show, Show.LOADS) : Set.of(show)));
    // A state along a path has large displacements, which must not be scaled down.
    return owner.contains(".")
        ? new Report.Picture(caption, picture.sketch().unreduced())
        : picture;
  }

  private Report.Picture picture(Optional<Study.Task> task, Function<Session, Step.Figure> figure) {
    return task.map(known -> working.numbers().guarded(known, () -> working.picture(figure)))
        .orElseGet(() -> working.picture(figure));
  }

  private Loading loadingOf(Study.Task task) {
    Session numbers = working.numbers();
    return Request.of(numbers.evaluator(), task.options(), (own, none) -> numbers.statics(own))
        .loading();
  }

  private Step mode(String path) {
    Optional<Study.Task> task = task(path.split("\\.", 2)[0].strip());
    if (task.isEmpty()) {
      throw unknown(path);
    }
    Function<Session, Response> response = response(path);
    return picture(
        task,
        session ->
            new Step.Figure(
                Text.of(path),
                session.evaluator(),
                study.frame().allLoads(),
                Optional.empty(),
                Set.of(),
                List.of(new Overlay.Motion(response.apply(session), false))));
  }

  /** The quantities of an analysis, or of a part of it. */
  private Function<Session, Response> response(String path) {
    Expr owner = path.contains(".") ? part(path) : Expr.name(path);
    return session -> result(session, owner).quantities().orElseThrow(() -> nothing(path));
  }

  /** The language checks a part, such as a mode, only when something is asked of it. */
  private Expr part(String path) {
    try {
      Expr query = reader.apply(path + ".ux(" + study.frame().nodes().get(0).name() + ")");
      if (query instanceof Expr.Selection selection) {
        return selection.owner();
      }
    } catch (Refusal noSuchPart) {
      throw unknown(path);
    }
    throw unknown(path);
  }

  private Result result(Session session, Expr path) {
    if (path instanceof Expr.Selection selection) {
      Expr item = selection.item();
      String name = item instanceof Expr.Call call ? call.function() : ((Expr.Name) item).name();
      return result(session, selection.owner())
          .part(name)
          .orElseThrow(() -> nothing(Printer.SYNTAX.print(path)))
          .apply(
              new Arguments(
                  item.children(),
                  study.frame(),
                  argument -> ((Answer.Single) session.answer(argument)).value()));
    }
    return session.run(task(((Expr.Name) path).name()).orElseThrow());
  }

  private static Refusal nothing(String what) {
    return Refusal.unsolvable(
        "no-such-result",
        what + " gives no such picture for this structure. See what it does give with: telaio run",
        Source.NONE);
  }

  /** A plot through which the structure moves; a figure with a result; a plot; or any figure. */
  private Step outcome(Study.Task task) {
    List<Step> steps = working.steps(task);
    List<Report.Picture> pictures = StudySolver.pictures(steps);
    List<Step.Plot> plots =
        steps.stream().filter(Step.Plot.class::isInstance).map(Step.Plot.class::cast).toList();
    Optional<Report.Picture> offered =
        Overlays.outcome(pictures.stream().map(each -> each.sketch().overlays()).toList())
            .map(pictures::get);
    return plots.stream()
        .filter(plot -> plot.series().stream().anyMatch(series -> !series.poses().isEmpty()))
        .<Step>map(plot -> plot)
        .findFirst()
        .or(() -> offered.filter(picture -> hasFindings(picture.sketch().overlays())))
        .or(
            () ->
                (isHandMethod(task)
                        ? Stream.of(Show.M, Show.N, Show.DEFORMED)
                        : Stream.of(Show.DEFORMED, Show.M, Show.N))
                    .flatMap(show -> lastWith(pictures, show).stream())
                    .findFirst())
        .or(() -> plots.stream().findFirst())
        .or(() -> offered)
        .orElseGet(
            () ->
                working.numbers().run(task).part("mode").isPresent() && study.tasks().contains(task)
                    ? mode(task.name() + ".mode(1)")
                    : layer(task.name(), Show.DEFORMED));
  }

  /** Those are after the forces. */
  private boolean isHandMethod(Study.Task task) {
    return study
        .catalogue()
        .analysis(task.id())
        .filter(analysis -> analysis.course() > 0)
        .isPresent();
  }

  private static boolean hasFindings(Overlays overlays) {
    return overlays.moves() || !overlays.laws().isEmpty() || !overlays.inks().isEmpty();
  }

  /** The last picture in which a layer is not zero everywhere. */
  private static Optional<Report.Picture> lastWith(List<Report.Picture> pictures, Show show) {
    return pictures.stream()
        .filter(
            picture ->
                Stream.ofNullable(picture.sketch().layers().get(show))
                    .flatMap(layer -> layer.bands().stream())
                    .flatMap(band -> band.ordinates().stream())
                    .anyMatch(ordinate -> ordinate.vector().length() > 0))
        .reduce((earlier, later) -> later);
  }
}
