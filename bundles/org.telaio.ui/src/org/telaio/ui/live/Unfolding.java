package org.telaio.ui.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;

/**
 * How much of each worksheet the reader wants: a level of detail, and the folds opened by a click.
 */
public record Unfolding(Detail level, Set<String> opened) {
  /** The line that opens or closes a fold. Its key outlasts an edit. */
  public record Link(String key, Text title, boolean open) implements Step {}

  /** With a link in place of each fold that is beyond the level and has a title. */
  Worksheet of(String name, Worksheet sheet) {
    List<Step> shown = new ArrayList<>();
    int folds = 0;
    for (Step step : sheet.steps()) {
      if (!(step instanceof Step.Fold fold)) {
        shown.add(step);
        continue;
      }
      String key = name + "/" + folds++;
      boolean within = level.compareTo(fold.from()) >= 0;
      boolean offered = !within && !fold.title().runs().isEmpty();
      if (offered) {
        shown.add(new Link(key, fold.title(), opened.contains(key)));
      }
      if (within || offered && opened.contains(key)) {
        shown.addAll(of(key, new Worksheet(fold.steps())).steps());
      }
    }
    return new Worksheet(shown);
  }
}
