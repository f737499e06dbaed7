/** Resolves references to nodes, members and sections. */
package org.telaio.dsl.scoping;
