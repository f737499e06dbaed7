/** PDF files. No other package touches PDFBox's documents. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.report.pdf;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
