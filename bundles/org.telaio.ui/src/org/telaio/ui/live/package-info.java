/** Solves in the background as the text changes, and hands out immutable snapshots. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.ui.live;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
