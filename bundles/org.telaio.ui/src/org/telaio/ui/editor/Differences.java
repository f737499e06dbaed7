package org.telaio.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.telaio.dsl.assist.Edit;

/**
 * The small edits that make one text of another, so that the caret, folds and marks between them
 * stay.
 */
final class Differences {
  private Differences() {}

  private record Rows(List<String> lines) implements IRangeComparator {
    static Rows of(String text) {
      return new Rows(List.of(text.split("(?<=\n)")));
    }

    String text(int from, int to) {
      return String.join("", lines.subList(from, to));
    }

    @Override
    public int getRangeCount() {
      return lines.size();
    }

    @Override
    public boolean rangesEqual(int own, IRangeComparator other, int its) {
      return lines.get(own).equals(((Rows) other).lines.get(its));
    }

    @Override
    public boolean skipRangeComparison(int length, int greatest, IRangeComparator other) {
      return false;
    }
  }

  static List<Edit> between(String text, String other) {
    Rows before = Rows.of(text);
    Rows after = Rows.of(other);
    List<Edit> edits = new ArrayList<>();
    int offset = 0;
    int line = 0;
    for (RangeDifference run : RangeDifferencer.findDifferences(before, after)) {
      offset += before.text(line, run.leftStart()).length();
      line = run.leftEnd();
      // Line by line, but for what is left of the longer side.
      int pairs = Math.max(1, Math.min(run.leftLength(), run.rightLength()));
      for (int i = 0; i < pairs; i++) {
        boolean last = i + 1 == pairs;
        String old =
            before.text(run.leftStart() + i, last ? run.leftEnd() : run.leftStart() + i + 1);
        Edit edit =
            Edit.between(
                old,
                after.text(run.rightStart() + i, last ? run.rightEnd() : run.rightStart() + i + 1));
        edits.add(new Edit(offset + edit.offset(), edit.length(), edit.text()));
        offset += old.length();
      }
    }
    return edits;
  }
}
