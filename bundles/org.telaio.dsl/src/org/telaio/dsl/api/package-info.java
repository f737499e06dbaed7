/**
 * Loads, checks, compiles and writes the EMF model of a structure. Begin at {@link
 * org.telaio.dsl.api.Structures}.
 */
package org.telaio.dsl.api;
