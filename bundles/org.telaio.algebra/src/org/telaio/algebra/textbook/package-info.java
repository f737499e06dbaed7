/** Rewrites formulas into the equal forms that a textbook prints. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.algebra.textbook;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
