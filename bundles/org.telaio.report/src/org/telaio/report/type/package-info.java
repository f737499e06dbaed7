/** Words and formulas set in the bundled fonts, as marks that any device can paint. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.report.type;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
