/** The columns and small frames whose characteristic equation can be written down. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.analysis.buckling.struts;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
