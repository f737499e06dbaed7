/** Reports as HTML, LaTeX and Markdown. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.report.markup;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
