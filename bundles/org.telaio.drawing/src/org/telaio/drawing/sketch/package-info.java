/** What a picture shows, in model coordinates. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.drawing.sketch;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
