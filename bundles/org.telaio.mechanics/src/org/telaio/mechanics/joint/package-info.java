/** What joints mean: the displacements of a frame, what ties them, and which ties are redundant. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.mechanics.joint;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
