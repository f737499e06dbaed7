/** The one editor: source and diagram side by side. */
package org.telaio.ui.editor;
