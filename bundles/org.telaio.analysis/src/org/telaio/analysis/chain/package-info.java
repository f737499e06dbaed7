/** A frame as a chain of rigid bodies, reasoned about as a course does: counts and centres. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.analysis.chain;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
