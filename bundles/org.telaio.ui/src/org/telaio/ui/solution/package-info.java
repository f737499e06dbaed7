/** The Solution view, which typesets worksheets. */
package org.telaio.ui.solution;
