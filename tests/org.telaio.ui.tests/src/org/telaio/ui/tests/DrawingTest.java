package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Tool;

/** Drawing with the mouse. Every gesture is replayed through undo and redo. */
class DrawingTest extends MouseBench {
  @Test
  void aPortalIsDrawnFromAnEmptyFile() throws Exception {
    open("");
    pick("Beam");
    click(0, 0, 0, 4, 6, 4, 6, 0);
    pick("Pin");
    click(0, 0);
    pick("Roller");
    click(6, 0);
    pick("Distributed load");
    click(3, 4);
    settle();
    // qL/2 and qL²/8, with q = 5.
    assertEquals(List.of("15", "15"), labels(Ink.REACTION));
    assertEquals(List.of("22.5"), labels(Ink.M));
  }

  @Test
  void eachToolWritesItsStatement() throws Exception {
    open(BEAM);
    Map<Tool, String> expected =
        new EnumMap<>(
            Map.of(
                Tool.NODE,
                "beam CB from C to B",
                Tool.BEAM,
                "beam BC from B to C",
                Tool.BAR,
                "bar BC from B to C",
                Tool.ARC,
                "arc through (5, 1)",
                Tool.SPRING,
                "spring at B",
                Tool.HINGE,
                "hinge at C",
                Tool.RELEASE,
                "release AB at A moment",
                Tool.FORCE,
                "force on AB at 1.5",
                Tool.COUPLE,
                "couple on AB at 1.5",
                Tool.LOAD,
                "qy = -5"));
    expected.putAll(
        Map.of(
            Tool.ROLLER,
            "support C roller",
            Tool.OBLIQUE_SPRING,
            "spring at C k = 1000, angle = 45°",
            Tool.SPRING_MEMBER,
            "spring BC from B to C k = 1000",
            Tool.SLIDE,
            "release AB at A slide angle 45°",
            Tool.OBLIQUE_FORCE,
            "at 1.5 f = 10, angle = -60°"));
    expected.putAll(
        Map.of(
            Tool.TEMPERATURE,
            "alpha = 1.2e-5",
            Tool.SETTLEMENT,
            "settlement at B",
            Tool.FIXED,
            "B fixed",
            Tool.PIN,
            "B pin",
            Tool.SLIDER,
            "B slider",
            Tool.ROTATION_LOCK,
            "B rotation_lock"));
    assertEquals(EnumSet.allOf(Tool.class), expected.keySet());
    for (Map.Entry<Tool, String> entry : expected.entrySet()) {
      Tool tool = entry.getKey();
      pick(tool.title());
      click(
          tool == Tool.ARC
              ? new double[] {6, 0, 5, 1, 3, 1}
              : tool.clicks() == 2
                  ? new double[] {6, 0, 5, 1}
                  : entry.getValue().matches("(\\w+ at )?B.*")
                      ? new double[] {6, 0}
                      : new double[] {1.5, 0});
      String drawn = editor.document().get();
      assertTrue(
          drawn.contains(entry.getValue()),
          tool + ": " + editor.diagram().footer().text() + "\n" + drawn);
      assertEdited(BEAM, drawn);
      editor.getAction(ITextEditorActionConstants.UNDO).run();
      settle();
    }
  }

  @Test
  void draggingANodeChangesItsParamInOneStep() throws Exception {
    open(BEAM);
    drag(6, 0, 4, 0);
    settle();
    assertEquals(List.of("4"), labels(Ink.M));
    assertEdited(BEAM, BEAM.replace("L = 6", "L = 4"));
  }

  @Test
  void deletingAMemberTakesItsLoads() throws Exception {
    open(BEAM);
    Xy onMember = editor.diagram().toPage(2, 0);
    mouse(SWT.MouseDown, onMember.x(), onMember.y() + 3, 0);
    mouse(SWT.MouseUp, onMember.x(), onMember.y() + 3, SWT.BUTTON1);
    editor.diagram().commands().delete();
    assertEdited(
        BEAM, BEAM.replace("beam AB from A to B with S\n", "").replace("load on AB qy = -q\n", ""));
  }

  @Test
  void gesturesAreRefusedWhileTheTextIsBroken() throws Exception {
    open(BEAM);
    replace("q = 2", "q = ");
    settle();
    pick("Fixed");
    click(0, 0);
    assertEquals(BEAM.replace("q = 2", "q = "), editor.document().get());
    assertTrue(
        editor.diagram().footer().text().startsWith("Mend line 1"),
        editor.diagram().footer().text());
  }

  @Test
  void pointingAtAMemberReadsItsActions() throws Exception {
    open(BEAM);
    assertEquals(
        "AB:  s = 1.5    N = 0    V = 3    M = 6.75    ux = 0    uy = −0.2405",
        editor
            .analysis()
            .snapshot()
            .solution()
            .orElseThrow()
            .probes()
            .get("AB")
            .at(0.25, Style.DEFAULT));
  }

  @Test
  void aRandomWalkUndoesToTheSameBytes() throws Exception {
    String original = ("// keep me\n" + BEAM).replace("\n", "\r\n");
    open(original);
    Random random = new Random(5);
    Deque<String> history = new ArrayDeque<>();
    for (int step = 0; step < 60; step++) {
      String before = editor.document().get();
      Tool tool = Tool.values()[random.nextInt(Tool.values().length)];
      pick(step % 6 == 5 ? "Select" : tool.title());
      if (step % 6 == 5) {
        drag(0, 0, 0, random.nextInt(2));
      } else {
        IntStream.range(0, tool.clicks())
            .forEach(i -> click(2 * random.nextInt(4), random.nextInt(3) / 2));
      }
      if (!before.equals(editor.document().get())) {
        history.push(before);
      }
    }
    assertTrue(history.size() > 15, "too few gestures were taken: " + history.size());
    while (!history.isEmpty()) {
      editor.getAction(ITextEditorActionConstants.UNDO).run();
      assertEquals(history.pop(), editor.document().get());
    }
    assertEquals(original, editor.document().get());
  }
}
