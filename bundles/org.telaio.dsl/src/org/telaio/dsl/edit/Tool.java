package org.telaio.dsl.edit;

import java.util.Locale;

/** What can be drawn without a plug-in, with what to click for it. */
public enum Tool implements PaletteTool {
  NODE("Node", "Click to place a node. On a beam, it splits the beam."),
  BEAM("Beam", "Click point after point. Esc or the right button ends the chain."),
  BAR("Bar", "Click point after point. Esc or the right button ends the chain."),
  ARC("Arc", "Click its start, a point on it, and its end."),
  FIXED("Fixed support", "Click a node."),
  PIN("Pin", "Click a node."),
  ROLLER("Roller", "Click a node."),
  SLIDER("Slider", "Click a node."),
  ROTATION_LOCK("Rotation lock", "Click a node."),
  SPRING("Spring", "Click a node."),
  OBLIQUE_SPRING("Oblique spring", "Click a node."),
  SPRING_MEMBER("Spring between nodes", "Click one end, then the other."),
  HINGE("Hinge", "Click a node, or a beam."),
  RELEASE("Release", "Click a member near the end to free."),
  SLIDE("Internal slider", "Click a member near the end that slides."),
  FORCE("Force", "Click a node or a member."),
  OBLIQUE_FORCE("Oblique force", "Click a node or a member."),
  COUPLE("Couple", "Click a node or a member."),
  LOAD("Distributed load", "Click a member."),
  TEMPERATURE("Temperature", "Click a member."),
  SETTLEMENT("Settlement", "Click a supported node.");

  private final String title;
  private final String hint;

  Tool(String title, String hint) {
    this.title = title;
    this.hint = hint;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String hint() {
    return hint;
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String icon() {
    return keyword();
  }

  @Override
  public String statement() {
    return switch (this) {
      case ARC -> "beam";
      case FIXED, PIN, ROLLER, SLIDER, ROTATION_LOCK -> "support";
      case OBLIQUE_SPRING, SPRING_MEMBER -> "spring";
      case SLIDE -> "release";
      case OBLIQUE_FORCE -> "force";
      default -> keyword();
    };
  }

  @Override
  public int clicks() {
    return this == ARC ? 3 : this == BEAM || this == BAR || this == SPRING_MEMBER ? 2 : 1;
  }
}
