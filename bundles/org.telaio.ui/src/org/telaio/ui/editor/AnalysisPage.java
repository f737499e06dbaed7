package org.telaio.ui.editor;

/** The view that shows one analysis at a time. */
public interface AnalysisPage {
  String ID = "org.telaio.ui.solution";

  /** Turns to the analysis of that name. */
  void prefer(String name);
}
