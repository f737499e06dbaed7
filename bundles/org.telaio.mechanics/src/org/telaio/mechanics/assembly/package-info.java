/** Builds the equations of a frame, and reads their solutions. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.mechanics.assembly;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
