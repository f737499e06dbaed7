/** The language's own parts of the Xtext runtime: parser, resource, validator and serializer. */
package org.telaio.dsl.xtext;
