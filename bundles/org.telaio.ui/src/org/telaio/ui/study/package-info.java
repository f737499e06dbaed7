/** The plot of a quantity against a param. */
package org.telaio.ui.study;
