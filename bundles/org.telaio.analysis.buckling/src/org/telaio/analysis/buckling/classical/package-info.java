/** The rigid systems that can be worked by hand. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.analysis.buckling.classical;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
