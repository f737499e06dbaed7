/** A report as blocks that fit a page, whatever the format. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.report.document;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
