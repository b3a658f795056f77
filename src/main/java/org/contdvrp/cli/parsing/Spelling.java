package org.contdvrp.cli.parsing;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
  private static final int LETTERS_PER_SLIP = 3;
  private static final int SHORTEST_PART = 3;

  private Spelling() {}

  /**
   * Returns " Did you mean …?" with the nearest word, or nothing where none is near. A word that
   * was cut short goes before one that was mistyped.
   */
  public static String suggestion(String typed, Collection<String> words) {
    String bare = bare(typed);
    return words.stream()
        .filter(word -> isNear(bare, bare(word)))
        .min(
            Comparator.comparing((String word) -> !bare(word).startsWith(bare))
                .thenComparingInt(word -> slips(bare, bare(word))))
        .map(word -> " Did you mean " + word + "?")
        .orElse("");
  }

  private static boolean isNear(String typed, String word) {
    return slips(typed, word) <= Math.max(1, word.length() / LETTERS_PER_SLIP)
        || (typed.length() >= SHORTEST_PART && word.contains(typed));
  }

  private static int slips(String typed, String word) {
    return new DamerauLevenshteinDistance().apply(typed, word);
  }

  private static String bare(String word) {
    return word.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
  }
}
