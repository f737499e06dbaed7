package org.telaio.dsl.api;

import org.eclipse.emf.ecore.EObject;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * Something that is wrong with a model, or worth knowing about it.
 *
 * @param diagnostic with the code and message of the command line; it has a place while the model
 *     is as it was read from a text
 * @param object the part of the model that it is about
 */
public record Problem(Diagnostic diagnostic, EObject object) {}
