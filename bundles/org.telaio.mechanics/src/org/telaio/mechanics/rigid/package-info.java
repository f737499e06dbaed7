/**
 * A frame as rigid bodies: its constraints, their rank, and its mechanisms with their centres.
 *
 * <pre>{@code
 * Linkage linkage = new Linkage(new Evaluator(frame, field)); // any frame, derived ones too
 * if (linkage.lability() == 1) {
 *   Mechanism mechanism = linkage.mechanism(0); // its coordinate() is 1
 *   Scalar drop = mechanism.displacements().at(node, Quantity.UY);
 *   Scalar work = mechanism.work(loading);
 *   Centre centre = mechanism.centre(linkage.bodyOf(member));
 * }
 * }</pre>
 *
 * <p>Nodes, members and loads must be those of the linkage's own frame, since they are known by
 * index. Counts hold at the params' values. Where those values are a special case, mechanisms and
 * centres in closed form throw {@code NoClosedFormException}; {@code inNumbers()} still has them.
 * {@code org.telaio.analysis.figures.MechanismPicture} turns a mechanism into a figure's overlays.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.telaio.mechanics.rigid;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
