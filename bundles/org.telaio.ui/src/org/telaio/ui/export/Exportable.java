package org.telaio.ui.export;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.telaio.ui.diagram.DiagramPane;
import org.telaio.ui.diagram.forms.DiagramHost;
import org.telaio.ui.live.LiveAnalysis;

/** What an export needs of an editor. */
public interface Exportable extends IEditorPart, DiagramHost {
  LiveAnalysis analysis();

  DiagramPane diagram();

  /** Empty for a text that has never been saved. */
  Optional<Path> file();
}
