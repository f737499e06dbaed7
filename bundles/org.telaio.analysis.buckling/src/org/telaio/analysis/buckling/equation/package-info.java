/** The algebra of a characteristic equation: its factors, their roots and their textbook forms. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.analysis.buckling.equation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
