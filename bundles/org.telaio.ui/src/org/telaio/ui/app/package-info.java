/** The application, its window and its menus. */
package org.telaio.ui.app;
