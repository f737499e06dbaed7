package org.telaio.ui.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISharedTextColors;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.telaio.drawing.Ink;
import org.telaio.dsl.assist.Blocks;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Lines;
import org.telaio.ui.look.Theme;

/**
 * What the source shows once its names are resolved: their colours, their occurrences, and folds.
 */
public final class Decorations {
  private static final String OCCURRENCE = "occurrence";

  /** More than this many characters are not decorated: it would hold up typing. */
  private static final int LONGEST_DECORATED = 50_000;

  private static final Map<Reference.Kind, Ink> COLOURS =
      Map.of(
          Reference.Kind.VALUE,
          Ink.REACTION,
          Reference.Kind.RESULT,
          Ink.LOAD,
          Reference.Kind.SECTION,
          Ink.V,
          Reference.Kind.MATERIAL,
          Ink.V);

  private final ProjectionViewer viewer;

  /** The names' colours, as annotations so that they move with the text until it is read again. */
  private Annotation[] names = {};

  private Annotation[] occurrences = {};
  private Optional<Navigation> navigation = Optional.empty();

  public Decorations(ProjectionViewer viewer, IAnnotationAccess access) {
    this.viewer = viewer;
    new ProjectionSupport(
            viewer,
            access,
            new ISharedTextColors() {
              @Override
              public Color getColor(RGB rgb) {
                return new Color(rgb);
              }

              @Override
              public void dispose() {
                // Colours hold no resource.
              }
            })
        .install();
    viewer.doOperation(ProjectionViewer.TOGGLE);

    AnnotationPainter painter = new AnnotationPainter(viewer, access);
    painter.addHighlightAnnotationType(OCCURRENCE);
    painter.setAnnotationTypeColor(OCCURRENCE, Theme.color(Ink.HIGHLIGHT));
    painter.addTextStyleStrategy("ink", (style, colour) -> style.foreground = colour);
    COLOURS.forEach(
        (kind, ink) -> {
          painter.addAnnotationType(kind.name(), "ink");
          painter.setAnnotationTypeColor(kind.name(), Theme.color(ink));
        });
    viewer.addPainter(painter);
    viewer.addTextPresentationListener(painter);
    MatchingCharacterPainter brackets =
        new MatchingCharacterPainter(
            viewer, new DefaultCharacterPairMatcher("()[]{}".toCharArray()));
    brackets.setColor(Theme.color(Ink.FAINT));
    viewer.addPainter(brackets);
    viewer.addPostSelectionChangedListener(event -> markOccurrences());
  }

  public void show(Optional<Navigation> read) {
    if (read.orElse(null) == navigation.orElse(null) || read.filter(this::isCurrent).isEmpty()) {
      return;
    }
    navigation = read;
    if (read.get().text().length() <= LONGEST_DECORATED && !read.get().references().isEmpty()) {
      names =
          replace(
              names,
              read.get().references().stream()
                  .filter(each -> COLOURS.containsKey(each.kind()))
                  .toList(),
              each -> each.kind().name());
      fold(read.get().text());
    }
    markOccurrences();
  }

  private boolean isCurrent(Navigation read) {
    return read.text().length() == viewer.getDocument().getLength()
        && read.text().equals(viewer.getDocument().get());
  }

  private void markOccurrences() {
    if (viewer.getDocument() != null) {
      occurrences =
          replace(
              occurrences,
              navigation
                  .filter(this::isCurrent)
                  .map(read -> read.occurrences(viewer.getSelectedRange().x))
                  .orElse(List.of()),
              each -> OCCURRENCE);
    }
  }

  private Annotation[] replace(
      Annotation[] old, List<Reference> references, Function<Reference, String> type) {
    Map<Annotation, Position> fresh = new HashMap<>();
    references.forEach(
        each ->
            fresh.put(
                new Annotation(type.apply(each), false, null),
                new Position(each.source().offset(), each.source().length())));
    ((IAnnotationModelExtension) viewer.getAnnotationModel()).replaceAnnotations(old, fresh);
    return fresh.keySet().toArray(Annotation[]::new);
  }

  /** Folds that are still there are kept, so that they stay open or closed. */
  private void fold(String text) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    Lines lines = new Lines(text);
    Set<Position> wanted = new HashSet<>();
    for (Blocks.Fold fold : Blocks.folds(text)) {
      int start = lines.start(lines.lineOf(fold.offset()));
      int after = lines.lineOf(fold.end()) + 1;
      wanted.add(
          new Position(
              start,
              (after > lines.lineOf(text.length()) ? text.length() : lines.start(after)) - start));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            each -> {
              if (!wanted.remove(model.getPosition(each))) {
                gone.add(each);
              }
            });
    model.replaceAnnotations(
        gone.toArray(Annotation[]::new),
        wanted.stream()
            .collect(Collectors.toMap(place -> new ProjectionAnnotation(), place -> place)));
  }
}
