package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  private record Word(EObject holder, String feature, Token token) {}

  private final List<Word> words = new ArrayList<>();

  void note(EObject holder, String feature, Token token) {
    words.add(new Word(holder, feature, token));
  }

  /** Empty if the text leaves the feature out. */
  public Optional<Range> of(Placed holder, String feature) {
    Optional<Token> word = word(holder, feature);
    if (word.isPresent()) {
      return Optional.of(new Range(word.get().offset(), word.get().end()));
    }
    EStructuralFeature declared = holder.eClass().getEStructuralFeature(feature);
    return declared instanceof EReference reference
            && reference.isContainment()
            && holder.eGet(reference) instanceof Placed part
        ? Optional.of(Range.of(part))
        : Optional.empty();
  }

  public Optional<Token> word(Placed holder, String feature) {
    int low = 0;
    for (int high = words.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (words.get(middle).token.offset() < holder.getOffset()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low;
        i < words.size() && words.get(i).token.offset() < holder.getEndOffset();
        i++) {
      if (words.get(i).holder == holder && words.get(i).feature.equals(feature)) {
        return Optional.of(words.get(i).token);
      }
    }
    return Optional.empty();
  }

  /** A word of the first statement, which need not have been read to its end. */
  Optional<Token> ofStatement(String feature) {
    return words.stream()
        .filter(
            word ->
                word.holder instanceof org.telaio.model.Statement && word.feature.equals(feature))
        .map(Word::token)
        .findFirst();
  }
}
