/** A model from and to its two file forms, text and XMI. */
package org.telaio.dsl.exchange;
