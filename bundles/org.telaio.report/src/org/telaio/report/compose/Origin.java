package org.telaio.report.compose;

import java.util.List;
import java.util.Set;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * The file that a report is about.
 *
 * @param name stands in for a title that the text does not give
 * @param changed the params that were given other values than the text's
 */
public record Origin(String name, String text, Set<String> changed, List<Diagnostic> problems) {}
