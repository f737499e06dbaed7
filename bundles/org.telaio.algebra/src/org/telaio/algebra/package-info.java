/** Numbers and closed forms behind one interface, so that an algorithm is written once for both. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.algebra;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
