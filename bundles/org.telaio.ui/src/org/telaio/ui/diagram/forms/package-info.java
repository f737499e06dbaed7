/** What the diagram asks of its editor, and of the user: an analysis, a quantity, a value. */
package org.telaio.ui.diagram.forms;
