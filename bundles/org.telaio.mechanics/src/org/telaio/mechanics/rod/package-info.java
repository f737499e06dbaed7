/**
 * A frame cut into rods that may turn by any amount, with its stiffness, geometric stiffness and
 * mass.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.mechanics.rod;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
