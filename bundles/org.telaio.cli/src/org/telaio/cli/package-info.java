/** The command line. It runs on a flat class path, with no OSGi and no display. */
package org.telaio.cli;
