/** The GEF diagram. Raw types stop here. */
package org.telaio.ui.diagram;
