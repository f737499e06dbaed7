/** Reports and figures, written from the workbench. */
package org.telaio.ui.export;
