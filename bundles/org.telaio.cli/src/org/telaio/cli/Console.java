package org.telaio.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.Query;
import org.telaio.dsl.syntax.Diagnostics;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.Json;

/** Where a command writes, and the exit code that its problems add up to. */
public final class Console {
  static final int CHECK_FAILED = 1;
  public static final int BAD_INPUT = 2;
  static final int UNSOLVABLE = 3;

  private static final int MOST_SHOWN = 50;

  private final Catalogue catalogue;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private String file = "telaio";
  private int exitCode;

  Console(Catalogue catalogue, PrintWriter out, PrintWriter err) {
    this.catalogue = catalogue;
    this.out = out;
    this.err = err;
  }

  Catalogue catalogue() {
    return catalogue;
  }

  void print(String line) {
    out.print(line + "\n");
    out.flush();
  }

  /** From here on, problems are that file's. */
  void turnTo(String name) {
    file = name;
    reported.clear();
  }

  /** Reads a file and reports its problems. */
  Optional<Loader.Loaded> load(String name, Map<String, String> settings) {
    turnTo(name);
    report(catalogue.problems());
    Optional<Loader.Loaded> loaded =
        attempt(
            Source.NONE,
            "",
            () -> Loader.load(TextFile.read(path(name)).text(), catalogue, settings));
    loaded.ifPresent(result -> report(result.diagnostics()));
    if (loaded.flatMap(Loader.Loaded::study).isEmpty()) {
      if (loaded.isPresent() && !settings.isEmpty()) {
        err.println(
            file
                + ": note: The file was read with --set "
                + String.join(", ", settings.keySet())
                + ".");
      }
      fail(BAD_INPUT);
      return Optional.empty();
    }
    return loaded;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw Refusal.badInput(
          "unreadable-file",
          "This file name cannot be used here. Run Telaio in a UTF-8 locale, or rename the file.",
          Source.NONE);
    }
  }

  /**
   * Does work that may be refused; a refusal is reported at its own place, or else at the given
   * one.
   */
  <T> Optional<T> attempt(Source place, String lead, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Refusal | UndefinedException failure) {
      Refusal refusal = Session.refusalOf(failure);
      Diagnostic cause = refusal.diagnostic().orAt(place);
      report(
          List.of(
              Diagnostic.error(
                  cause.code(),
                  (refusal.diagnostic().source().equals(Source.NONE) ? lead : "") + cause.message(),
                  cause.source())));
      fail(refusal.isUnsolvable() ? UNSOLVABLE : BAD_INPUT);
      return Optional.empty();
    }
  }

  /** Does work on an expression of the command line; a fault in it is shown with a caret. */
  <T> Optional<T> attempt(Query query, Function<Expr, T> work) {
    try {
      return Optional.of(work.apply(query.read()));
    } catch (Refusal | UndefinedException failure) {
      Refusal refusal = Session.refusalOf(failure);
      Diagnostic cause = refusal.diagnostic();
      Optional<Underline> caret =
          query.placeOf(refusal).map(place -> new Underline(query.text(), place));
      if (caret.isEmpty()) {
        report(
            List.of(Diagnostic.error(cause.code(), cause.message(), query.placeInFile(refusal))));
      } else if (reported.add(
          Diagnostic.error(
              cause.code(), "In " + query.text() + ": " + cause.message(), Source.NONE))) {
        err.println(caret.get().heading() + ": error: " + cause.message());
        err.println(caret.get().underlined());
      }
      fail(refusal.isUnsolvable() ? UNSOLVABLE : BAD_INPUT);
      return Optional.empty();
    }
  }

  void report(List<Diagnostic> diagnostics) {
    List<Diagnostic> fresh = diagnostics.stream().filter(reported::add).toList();
    for (Diagnostic each : Diagnostics.cutShort(fresh, MOST_SHOWN)) {
      err.println(
          (Diagnostics.isCount(each) ? file : place(each.source()))
              + ": "
              + each.severity().name().toLowerCase(Locale.ROOT)
              + ": "
              + each.message());
    }
  }

  /** The file, with line and column. What has no place of its own is put at the file's start. */
  String place(Source source) {
    return file.equals("telaio")
        ? file
        : file + ":" + Math.max(1, source.line()) + ":" + Math.max(1, source.column());
  }

  Object diagnosticsAsJson() {
    return reported.stream().map(Json::of).toList();
  }

  /** Bad input outweighs a structure that cannot be solved, and that a failed check. */
  void fail(int code) {
    exitCode = exitCode == BAD_INPUT || code == BAD_INPUT ? BAD_INPUT : Math.max(exitCode, code);
  }

  int exitCode() {
    return exitCode;
  }
}
