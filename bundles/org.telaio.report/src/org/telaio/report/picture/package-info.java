/** Drawings made ready for a page, and written as SVG and PNG. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.report.picture;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
