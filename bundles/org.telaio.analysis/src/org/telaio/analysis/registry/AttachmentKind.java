package org.telaio.analysis.registry;

import java.util.List;
import org.telaio.mechanics.frame.Attachment;

/**
 * A statement that a plug-in adds to the language: {@code WORD at NODE key = ...} or {@code WORD on
 * MEMBER key = ...}.
 *
 * @param word in lower case
 * @param passive whether an analysis that does not know it is right to ignore it
 * @param symbol how it is drawn
 */
public record AttachmentKind(
    String word,
    String title,
    String plugin,
    boolean atNodes,
    boolean onMembers,
    boolean passive,
    Attachment.Symbol symbol,
    List<Descriptor.Property> keys,
    String description) {}
