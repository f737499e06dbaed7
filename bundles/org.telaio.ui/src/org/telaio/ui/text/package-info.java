/** Colouring, markers and content assist of the source. */
package org.telaio.ui.text;
