package org.telaio.dsl.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The language's own words. The reserved ones are fixed for good: later statements reserve none.
 */
public final class Vocabulary {
  public static final Set<String> RESERVED =
      words(
          "title units param let node material section beam bar support spring hinge release force couple load temperature misfit settlement selfweight case combination analysis check from to at on with through within");

  /** Keywords that are also free as names. */
  static final Set<String> CONTEXTUAL =
      words(
          "arc parabola fixed pin roller slider rotation_lock angle stiffness moment shear axial slide follower projected");

  static final Set<String> BEFORE_NAMES =
      words(
          "units param let node material section beam bar support release case combination analysis check from to at on with within angle stiffness");

  static final Set<String> LAST_WORDS =
      words(
          "selfweight fixed pin roller slider rotation_lock moment shear axial slide follower projected");

  private static final Map<String, String> KEYWORDS =
      Stream.concat(RESERVED.stream(), CONTEXTUAL.stream())
          .collect(Collectors.toMap(word -> word, word -> word));

  private Vocabulary() {}

  /** The keyword that a word spells in any letter case, or the empty string. */
  static String keyword(String word) {
    return KEYWORDS.getOrDefault(word.toLowerCase(Locale.ROOT), "");
  }

  public static boolean isReserved(String name) {
    return name.equals("s") || name.equals("pi") || RESERVED.contains(name);
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
