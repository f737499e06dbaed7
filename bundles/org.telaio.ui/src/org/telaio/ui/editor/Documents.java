package org.telaio.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;

/** Reads and writes an editor's file, keeping its encoding, and notices changes made outside. */
final class Documents extends AbstractDocumentProvider {
  private TextFile saved = TextFile.inUtf8("");
  private long stamp;

  private static Optional<Path> file(Object element) {
    return ((StructureInput) element).file();
  }

  private String read(Object element) throws CoreException {
    try {
      saved =
          file(element)
              .map(TextFile::read)
              .orElseGet(() -> TextFile.inUtf8(((StructureInput) element).initialText()));
      stamp = getModificationStamp(element);
      return saved.text();
    } catch (Refusal refusal) {
      throw new CoreException(Status.error(refusal.getMessage()));
    }
  }

  @Override
  protected IDocument createDocument(Object element) throws CoreException {
    return new Document(read(element));
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object element) {
    return new AnnotationModel();
  }

  void write(Path path, IDocument document) throws IOException {
    TextFile next = saved.with(document.get());
    next.write(path);
    saved = next;
    stamp = path.toFile().lastModified();
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object element, IDocument document, boolean overwrite)
      throws CoreException {
    try {
      write(file(element).orElseThrow(), document);
    } catch (IOException e) {
      throw new CoreException(Status.error(failure(file(element).orElseThrow())));
    }
  }

  static String failure(Path path) {
    return path
        + " cannot be written. Your text is still here, and the file is as it was. Check the permissions and the free space, or use Save As.";
  }

  @Override
  protected void doSynchronize(Object element, IProgressMonitor monitor) throws CoreException {
    ElementInfo info = getElementInfo(element);
    String text = read(element);
    fireElementContentAboutToBeReplaced(element);
    removeUnchangedElementListeners(element, info);
    info.fDocument.set(text);
    info.fCanBeSaved = false;
    addUnchangedElementListeners(element, info);
    fireElementContentReplaced(element);
  }

  @Override
  public long getModificationStamp(Object element) {
    // A file that has gone is not a change to load; saving writes it again.
    return file(element)
        .filter(Files::exists)
        .map(path -> path.toFile().lastModified())
        .orElse(stamp);
  }

  @Override
  public long getSynchronizationStamp(Object element) {
    return stamp;
  }

  @Override
  public boolean isSynchronized(Object element) {
    return stamp == getModificationStamp(element);
  }

  /** By the text, so that undoing every change leaves nothing to save. */
  @Override
  public boolean canSaveDocument(Object element) {
    IDocument document = getDocument(element);
    return document != null && !document.get().equals(saved.text());
  }

  @Override
  public boolean isReadOnly(Object element) {
    return false;
  }

  @Override
  public boolean isModifiable(Object element) {
    return true;
  }

  @Override
  protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }
}
