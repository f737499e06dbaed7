package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.ui.views.OutlineView;
import org.telaio.ui.views.PropertiesView;

/** The statements that this bundle declares are drawn and edited like the language's own. */
class AttachedPartsTest extends MouseBench {
  private static final String WITH_BALLAST = BEAM.replace("load on", "ballast at B m = 7\nload on");

  @Test
  void eachKindHasItsTool() throws Exception {
    open(BEAM);
    pick("Ballast");
    click(6, 0);
    assertEdited(BEAM, WITH_BALLAST.replace("m = 7", "m = 1"));
    settle();
    pick("Lining");
    click(3, 0);
    settle();
    assertTrue(editor.text().contains("ballast at B m = 1\nlining on AB k = 1\n"), editor.text());
    assertEquals(List.of("k = 1", "m = 1"), labels(Ink.GROUND));
  }

  @Test
  void oneIsPickedEditedAndDeleted() throws Exception {
    open(WITH_BALLAST);
    Tree outline = view(OutlineView.ID, OutlineView.class).tree();
    PropertiesView properties = view(PropertiesView.ID, PropertiesView.class);
    TreeItem item = outline.getItem(outline.getItemCount() - 1).getItem(0);
    assertEquals("ballast at B", item.getText());
    outline.setSelection(item);
    push(outline);
    assertEquals("ballast", editor.selection().statements().get(0).keyword());
    await(() -> within(properties.control(), Text.class).count() == 3);
    enter(within(properties.control(), Text.class).toList().get(2), "q");
    String edited = WITH_BALLAST.replace("m = 7", "m = 7, J = q");
    assertEquals(edited, editor.text());
    settle();
    assertEquals(List.of("m = 7, J = 2"), labels(Ink.GROUND));
    editor.diagram().commands().delete();
    assertEdited(edited, BEAM);
  }

  @Test
  void draggingItsSymbolMovesItsNode() throws Exception {
    open(WITH_BALLAST);
    // The first click takes the node, and the second what lies under it.
    click(6, 0, 6, 0);
    assertEquals("ballast", editor.selection().statements().get(0).keyword());
    drag(6, 0, 4, 0);
    assertEdited(WITH_BALLAST, WITH_BALLAST.replace("L = 6", "L = 4"));
  }
}
