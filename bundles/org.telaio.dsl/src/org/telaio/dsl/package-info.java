/** The Xtext set-up of the language. */
package org.telaio.dsl;
