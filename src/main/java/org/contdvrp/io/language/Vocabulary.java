package org.contdvrp.io.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of words in {@code words.txt}. It is for recognising words, never for ids or names. */
public final class Vocabulary {
  /**
   * An entry of the table.
   *
   * @param term what it means
   * @param text its spelling, folded
   * @param language the table's column
   * @param sure false if it has other meanings too
   */
  public record Word(Term term, String text, int language, boolean sure) {}

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
  private static final Map<Term, List<Word>> BY_TERM = new EnumMap<>(Term.class);
  private static final Map<String, List<Word>> BY_KEY = new HashMap<>();

  static {
    read();
  }

  private Vocabulary() {}

  /** Returns the text in lower case, without accents and with plain spaces. */
  public static String fold(String text) {
    if (isPlain(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return BLANKS.matcher(bare).replaceAll(" ").strip().toLowerCase(Locale.ROOT).replace("ß", "ss");
  }

  /** Most cells and words are ASCII with single spaces inside, and need no more than lower case. */
  private static boolean isPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~' || (c == ' ' && (at == 0 || text.charAt(at - 1) == ' '))) {
        return false;
      }
    }
    return !text.endsWith(" ");
  }

  /** Folds the text. A word also loses its punctuation, but -1 stays apart from 1. */
  public static String key(String text) {
    String folded = fold(text);
    StringBuilder key = new StringBuilder();
    boolean word = false;
    for (int at = 0; at < folded.length(); at++) {
      char c = folded.charAt(at);
      word |= Character.isLetter(c);
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return word ? key.toString() : folded;
  }

  /** Returns the entries that are spelled like the text. */
  static List<Word> lookUp(String text) {
    return withKey(key(text));
  }

  /** As {@link #lookUp}, for what {@link #key} has returned. */
  public static List<Word> withKey(String key) {
    return BY_KEY.getOrDefault(key, List.of());
  }

  /** Returns the entries of some terms. */
  public static Stream<Word> words(List<Term> terms) {
    return terms.stream().flatMap(term -> BY_TERM.getOrDefault(term, List.of()).stream());
  }

  /**
   * Returns a regular expression for the terms' whole words in folded text. It captures nothing.
   */
  public static String pattern(Term... terms) {
    return words(List.of(terms))
        .map(Word::text)
        .distinct()
        .sorted(Comparator.comparingInt(String::length).reversed())
        .map(text -> Pattern.quote(text).replaceAll("[ '-]", "\\\\E[ .'’-]{0,2}\\\\Q"))
        .collect(Collectors.joining("|", "(?<![a-z])(?:", ")(?![a-z])"));
  }

  private static void read() {
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("words.txt"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .skip(1)
          .forEach(line -> addRow(line.split("\\|", -1)));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static void addRow(String[] cells) {
    Term term = Term.valueOf(cells[0].strip().toUpperCase(Locale.ROOT).replace('-', '_'));

    for (int language = 1; language < cells.length; language++) {
      for (String entry : cells[language].split(",", -1)) {
        String text = entry.replace("?", "").strip().toLowerCase(Locale.ROOT);
        String typed = text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
        if (!text.isEmpty()) {
          add(new Word(term, fold(text), language, !entry.contains("?")));
        }
        if (!typed.equals(text)) {
          add(new Word(term, fold(typed), language, !entry.contains("?")));
        }
      }
    }
  }

  private static void add(Word word) {
    List<Word> alike = BY_KEY.computeIfAbsent(key(word.text()), key -> new ArrayList<>(2));
    if (!alike.contains(word)) {
      alike.add(word);
      BY_TERM.computeIfAbsent(word.term(), term -> new ArrayList<>()).add(word);
    }
  }
}
