/**
 * What an analysis plug-in implements and is given.
 *
 * <p>An {@link org.telaio.analysis.Analysis} takes a {@link org.telaio.analysis.Request} and gives
 * a {@link org.telaio.analysis.Result}: named values, and a {@link org.telaio.analysis.Worksheet}
 * of {@link org.telaio.analysis.Step}s. The manual's page "Writing an analysis" walks through one.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
