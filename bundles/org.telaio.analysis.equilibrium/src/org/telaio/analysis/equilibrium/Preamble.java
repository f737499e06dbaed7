package org.telaio.analysis.equilibrium;

import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.freebody.FreeBodies;

/** How both worksheets begin. */
final class Preamble {
  static final Messages MESSAGES = Messages.beside(Preamble.class);

  private Preamble() {}

  /** A sheet that states the signs, names its case, and says so if the structure is a mechanism. */
  static Worksheet.Builder of(Request request, FreeBodies bodies) {
    Worksheet.Builder sheet = Worksheet.builder().sentence(request.premises().get(0));
    if (!request.loading().name().isEmpty()) {
      sheet.sentence(MESSAGES.text("loading", request.loading().name()));
    }
    bodies.forces().remarks().forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    return sheet;
  }
}
