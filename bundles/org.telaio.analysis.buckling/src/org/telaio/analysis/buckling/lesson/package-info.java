/** The pages that take a column or a small frame to its characteristic equation and its roots. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.analysis.buckling.lesson;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
