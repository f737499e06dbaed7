/** From text to a study: names, units, validation, and the frame itself. */
package org.telaio.dsl.load;
