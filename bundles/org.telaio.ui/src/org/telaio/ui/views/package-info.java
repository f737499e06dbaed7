/** The Files, Results and Problems views. */
package org.telaio.ui.views;
