/** The language server: the editor's own services, over the Language Server Protocol. */
package org.telaio.cli.lsp;
