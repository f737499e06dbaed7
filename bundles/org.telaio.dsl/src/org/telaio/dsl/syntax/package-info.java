/** Tokens, parsing, and syntax errors in a person's words. */
package org.telaio.dsl.syntax;
