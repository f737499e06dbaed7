package org.telaio.report.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.extension.ExportRequest;
import org.telaio.mechanics.Evaluator;
import org.telaio.report.compose.Composer;
import org.telaio.report.compose.Origin;
import org.telaio.report.compose.StudySolver;
import org.telaio.report.document.Block;
import org.telaio.report.document.Galley;
import org.telaio.report.document.Paper;
import org.telaio.report.document.Report;
import org.telaio.report.document.Typesetting;

/** One export: what it is about, and where it goes. */
record ExportJob(
    Origin origin, StudySolver working, List<Study.Task> tasks, Reports.Scope scope, Path target)
    implements ExportRequest {
  /** A report, ready for a format. */
  record Typeset(String title, List<Block> blocks, Typesetting formulas, Paper paper) {}

  Typeset typeset() {
    Report report =
        new Composer(origin, working, printed()).report(scope.solution(), scope.source());
    Typesetting formulas = new Typesetting(working.manner().digits());
    List<Block> blocks = Galley.of(report, formulas);
    Progress.report(Text.of(target.getFileName()));
    return new Typeset(report.title(), blocks, formulas, scope.paper());
  }

  /** The course's method stands for the default analyses, unless every detail is wanted. */
  private List<Study.Task> printed() {
    List<Study.Task> others = new ArrayList<>(tasks);
    others.removeAll(working.study().defaultTasks(""));
    return others.isEmpty() || working.manner().detail() == Detail.FULL ? tasks : others;
  }

  @Override
  public String text() {
    return origin.text();
  }

  @Override
  public Evaluator evaluator() {
    return working.numbers().evaluator();
  }

  @Override
  public List<Solution> solutions() {
    Session numbers = working.numbers();
    List<Solution> solutions = new ArrayList<>();
    for (Study.Task task : scope.solution() ? tasks : List.<Study.Task>of()) {
      working.attempt(
          task,
          () ->
              solutions.add(
                  new Solution(
                      task.name(),
                      numbers.study().titleOf(task),
                      numbers.run(task),
                      numbers.worksheet(task, working.manner().detail()))));
    }
    return solutions;
  }

  @Override
  public void save(byte[] content) {
    SafeFile.write(target, content);
  }
}
