package org.telaio.dsl.syntax;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.telaio.model.Placed;

/**
 * Where the features of a model stand in its text. The reader notes each one that is a single word,
 * in the order of the text; one that holds an object stands where that does.
 */
public final class FeatureRanges {
  /** From one offset up to another. */
  public record Range(int offset, int end) {
    public static Range of(Placed object) {
      return new Range(object.getOffset(), object.getEndOffset());
    }

    public Range to(Range last) {
      return new Range(offset, last.end);
    }
  }

  // A large text has a million words, so they are kept in arrays rather than as objects.
  private EObject[] holders = new EObject[16];
  private String[] features = new String[16];
  private int[] offsets = new int[16];
  private int[] ends = new int[16];
  private int count;

  void note(EObject holder, String feature, Token token) {
    if (count == offsets.length) {
      holders = Arrays.copyOf(holders, 2 * count);
      features = Arrays.copyOf(features, 2 * count);
      offsets = Arrays.copyOf(offsets, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    holders[count] = holder;
    features[count] = feature;
    offsets[count] = token.offset();
    ends[count++] = token.end();
  }

  /** Empty if the text leaves the feature out. */
  public Optional<Range> of(Placed holder, String feature) {
    int found = Arrays.binarySearch(offsets, 0, count, holder.getOffset());
    for (int i = found < 0 ? -found - 1 : found;
        i < count && offsets[i] < holder.getEndOffset();
        i++) {
      if (holders[i] == holder && features[i].equals(feature)) {
        return Optional.of(new Range(offsets[i], ends[i]));
      }
    }
    EStructuralFeature declared = holder.eClass().getEStructuralFeature(feature);
    return declared instanceof EReference reference
            && reference.isContainment()
            && holder.eGet(reference) instanceof Placed part
        ? Optional.of(Range.of(part))
        : Optional.empty();
  }

  /** Where a word of the first statement begins. That need not have been read to its end. */
  OptionalInt ofStatement(String feature) {
    return IntStream.range(0, count)
        .filter(
            i -> holders[i] instanceof org.telaio.model.Statement && features[i].equals(feature))
        .map(i -> offsets[i])
        .findFirst();
  }
}
