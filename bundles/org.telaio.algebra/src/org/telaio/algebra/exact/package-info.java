/** Closed forms: rational functions of params, radicals, pi, sines and cosines. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.algebra.exact;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
