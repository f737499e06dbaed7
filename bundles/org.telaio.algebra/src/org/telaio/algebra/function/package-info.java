/** Piecewise functions of one variable, with exact integrals and true extremes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.algebra.function;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
