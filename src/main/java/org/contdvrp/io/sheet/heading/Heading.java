package org.contdvrp.io.sheet.heading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;

/** A column's heading, such as "Service (min)" or "Kundennummer", split into the words it has. */
public final class Heading {
  private static final int LONGEST = 80;
  private static final int LONGEST_WORD = 30;

  /** A word this long counts also inside an unknown compound. */
  private static final int TELLING = 6;

  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+");

  /**
   * A known word from one letter of the heading to before another.
   *
   * @param whole whether it is not glued to further letters
   */
  record Piece(int from, int to, Term term, boolean sure, boolean whole) {
    int length() {
      return to - from;
    }

    boolean stands() {
      return whole || length() >= TELLING;
    }
  }

  private final String text;
  private final List<String> tokens;
  private final List<Piece> pieces = new ArrayList<>();

  /** The letters before any brackets, and all letters. */
  private final int main;

  private final int all;

  private Heading(String text) {
    this.text = text.length() > LONGEST ? "" : text;
    tokens = tokens(this.text);
    String letters = String.join("", tokens);
    all = letters.length();
    int before = String.join("", tokens(this.text.split("[(\\[]", 2)[0])).length();
    BitSet gaps = new BitSet();
    gaps.set(0);
    tokens.forEach(token -> gaps.set(gaps.length() - 1 + token.length()));
    for (int from = 0; from < all; from++) {
      for (int to = from + 1; to <= Math.min(all, from + LONGEST_WORD); to++) {
        for (Vocabulary.Word word : Vocabulary.withKey(letters.substring(from, to))) {
          pieces.add(new Piece(from, to, word.term(), word.sure(), gaps.get(from) && gaps.get(to)));
        }
      }
    }
    // Brackets hold a unit or a remark, but not in "Y (latitude)" or "Time (from)".
    boolean telling =
        pieces.stream()
            .filter(piece -> piece.from() == before && piece.to() == all)
            .anyMatch(
                piece ->
                    Set.of(Term.LATITUDE, Term.LONGITUDE, Term.OPENS, Term.CLOSES)
                        .contains(piece.term()));
    main = before == 0 || telling ? all : before;
  }

  /** Splits a heading. */
  public static Heading of(String text) {
    return new Heading(text);
  }

  String text() {
    return text;
  }

  /** Returns the columns of a customer list that it names, the likeliest first. */
  public List<ListColumn> columns() {
    return Meaning.of(this).stream()
        .filter(meaning -> meaning.match() != Meaning.Match.LOOSE)
        .map(Meaning::column)
        .toList();
  }

  /** Returns whether it is one of the term's words, perhaps with qualifiers. */
  public boolean means(Term term) {
    return pieces(term)
        .anyMatch(
            core -> isAmong(core, Set.of(term, Term.QUALIFIER, Term.PARTY, Term.NAME, Term.ID)));
  }

  /** Returns whether it holds a weekday, or is one with a slip of the finger. */
  public boolean resemblesWeekday() {
    return pieces.stream()
            .anyMatch(
                piece -> Term.WEEK.contains(piece.term()) && piece.length() > 2 && piece.stands())
        || Vocabulary.words(Term.WEEK)
            .map(Vocabulary.Word::text)
            .filter(day -> day.length() >= TELLING - 1)
            .anyMatch(day -> tokens.stream().anyMatch(token -> isSlipFor(token, day)));
  }

  /** Returns whether a word of one of the terms stands anywhere in it. */
  boolean mentions(Term... terms) {
    return Stream.of(terms).flatMap(this::pieces).anyMatch(Piece::stands);
  }

  boolean surelyMentions(Term... terms) {
    return Stream.of(terms).flatMap(this::pieces).anyMatch(piece -> piece.sure() && piece.stands());
  }

  Stream<Piece> pieces() {
    return pieces.stream();
  }

  Stream<Piece> pieces(Term term) {
    return pieces.stream().filter(piece -> piece.term() == term);
  }

  /** Returns whether the piece is the whole heading, but for any brackets. */
  boolean is(Piece piece) {
    return piece.from() == 0 && piece.to() == main;
  }

  /** Returns whether all else before any brackets is words of the given terms. */
  boolean isAmong(Piece core, Collection<Term> company) {
    return core.to() <= main
        && covered(0, core.from(), company)
        && covered(core.to(), main, company);
  }

  /** Returns whether the first term's word comes before the second's, if it holds both. */
  Optional<Boolean> order(Term first, Term second) {
    return start(first).flatMap(one -> start(second).map(other -> one < other));
  }

  /** Returns its letters and digits before any brackets. */
  String key() {
    return String.join("", tokens).substring(0, main);
  }

  /** Returns what its brackets hold, as a key. */
  String bracketed() {
    return String.join("", tokens).substring(main);
  }

  /** Returns the minutes in the last unit of time that it names. A format such as h:mm is none. */
  Optional<Double> unit() {
    return Stream.of(Term.HOUR, Term.MINUTE, Term.SECOND)
        .flatMap(this::pieces)
        .filter(piece -> piece.stands() && !text.contains(":"))
        .filter(piece -> piece.length() > 1 || piece.to() == all)
        .max(Comparator.comparingInt(Piece::to))
        .map(piece -> piece.term() == Term.HOUR ? 60 : piece.term() == Term.MINUTE ? 1 : 1.0 / 60);
  }

  private Optional<Integer> start(Term term) {
    return pieces(term)
        .filter(piece -> piece.whole() || piece.length() > 2 || all == 2)
        .map(Piece::from)
        .findFirst();
  }

  private boolean covered(int from, int to, Collection<Term> company) {
    BitSet reached = new BitSet();
    reached.set(from);
    // Pieces are in the order of their starts. Short ones such as "de" are in too many words.
    for (Piece piece : pieces) {
      if (reached.get(piece.from())
          && company.contains(piece.term())
          && (piece.whole() || piece.length() > (piece.term() == Term.QUALIFIER ? 2 : 1))) {
        reached.set(piece.to());
      }
    }
    return reached.get(to);
  }

  private static List<String> tokens(String text) {
    String folded = Vocabulary.fold(HUMP.matcher(text).replaceAll(" "));
    return TOKEN.matcher(folded).results().map(MatchResult::group).toList();
  }

  /** Both start alike, and the letters that they do not share are few. */
  private static boolean isSlipFor(String token, String day) {
    if (token.length() < TELLING - 1 || token.charAt(0) != day.charAt(0)) {
      return false;
    }
    List<Integer> left = new ArrayList<>(day.chars().boxed().toList());
    long extra = token.chars().boxed().filter(letter -> !left.remove(letter)).count();
    boolean sameEnd = token.endsWith(day.substring(day.length() - 2));
    return extra + left.size() <= (sameEnd ? 2 : 1);
  }
}
