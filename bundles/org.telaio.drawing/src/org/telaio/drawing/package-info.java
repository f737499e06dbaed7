/** One drawing for every device: a frame and its results are laid out as plain shapes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
