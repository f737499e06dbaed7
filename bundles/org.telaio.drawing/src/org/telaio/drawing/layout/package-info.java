/** Lays sketches and plots out on a page. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.drawing.layout;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
