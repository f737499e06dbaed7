/** The workbench's colours, icons, settings and controls, and the painting of shapes. */
package org.telaio.ui.look;
