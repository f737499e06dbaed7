/** The diagram's GEF parts and figures, and what they show. */
package org.telaio.ui.diagram.parts;
