/** Solutions on a mesh of rods: the first-order state, and any vector read as quantities. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.mechanics.deflection;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
