/** The two numeric fields: doubles for results, and high precision for decisions. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.algebra.numeric;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
