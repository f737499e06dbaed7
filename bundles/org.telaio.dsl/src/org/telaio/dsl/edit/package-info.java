/** The diagram's gestures, as changes of the text that leave all the rest of it as it is. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.dsl.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
