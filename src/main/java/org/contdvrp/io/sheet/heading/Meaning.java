package org.contdvrp.io.sheet.heading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.heading.Heading.Piece;

/**
 * A column that a heading may name.
 *
 * @param column the column
 * @param match how well it names it
 * @param sure whether it does so whatever the cells hold
 */
record Meaning(ListColumn column, Match match, boolean sure) {
  /** From the best to the worst. */
  enum Match {
    /** "Latitude". */
    EXACT,
    /** "GPS Lat". */
    QUALIFIED,
    /** "Start", which has other meanings too. */
    VAGUE,
    /** "Visit start". */
    VAGUE_QUALIFIED,
    /** "Farm latitude", with a word that is not known. */
    LOOSE
  }

  private static final Set<Term> PAIR_COMPANY =
      Set.of(
          Term.LATITUDE,
          Term.LONGITUDE,
          Term.X,
          Term.Y,
          Term.AND,
          Term.COORDINATES,
          Term.CUSTOMER,
          Term.PARTY,
          Term.QUALIFIER);

  /** Returns a heading's meanings, the best first. */
  static List<Meaning> of(Heading heading) {
    List<Meaning> meanings = new ArrayList<>();
    if (heading.pieces(Term.HARMLESS).anyMatch(heading::is)) {
      return meanings;
    }
    if (isPair(heading, Term.LATITUDE, Term.LONGITUDE) || isPair(heading, Term.X, Term.Y)) {
      return List.of(new Meaning(ListColumn.COORDINATES, Match.EXACT, true));
    }
    for (ListColumn column : ListColumn.values()) {
      heading
          .pieces()
          .flatMap(piece -> of(heading, piece, column).stream())
          .min(Comparator.comparing(Meaning::match))
          .ifPresent(meanings::add);
    }
    meanings.sort(Comparator.comparing(Meaning::match));
    return meanings;
  }

  private static boolean isPair(Heading heading, Term first, Term second) {
    return heading.order(first, second).isPresent()
        && Stream.of(first, second, Term.COORDINATES)
            .flatMap(heading::pieces)
            .anyMatch(piece -> heading.isAmong(piece, PAIR_COMPANY));
  }

  private static Optional<Meaning> of(Heading heading, Piece piece, ListColumn column) {
    boolean party = piece.term() == Term.CUSTOMER || piece.term() == Term.PARTY;
    if (column == ListColumn.NAME && party && heading.is(piece)) {
      return Optional.of(piece.term() == Term.PARTY ? loose(column) : exact(column, piece));
    }
    if (!column.goesBy(piece.term())) {
      return Optional.empty();
    }
    if (heading.is(piece)) {
      return Optional.of(exact(column, piece));
    }
    boolean qualified = heading.isAmong(piece, column.company());
    if (qualified && column.isIdentity()) {
      return Optional.of(identity(heading, piece, column));
    }
    if (qualified) {
      return Optional.of(
          new Meaning(
              column,
              piece.sure() ? Match.QUALIFIED : Match.VAGUE_QUALIFIED,
              isSure(heading, piece, column)));
    }
    // A list cannot do without these, so a guess with a notice serves better than a refusal.
    boolean needed =
        column.isIdentity()
            || (piece.sure() && Set.of(ListColumn.LATITUDE, ListColumn.LONGITUDE).contains(column));
    return needed && piece.stands() && !heading.surelyMentions(Term.HARMLESS)
        ? Optional.of(loose(column))
        : Optional.empty();
  }

  private static Meaning exact(ListColumn column, Piece piece) {
    return new Meaning(
        column, piece.sure() ? Match.EXACT : Match.VAGUE, piece.sure() || column.isIdentity());
  }

  private static Meaning loose(ListColumn column) {
    return new Meaning(column, Match.LOOSE, false);
  }

  /** "Store ID" is the customer's, but "Order ID" may differ from visit to visit. */
  private static Meaning identity(Heading heading, Piece piece, ListColumn column) {
    boolean occasion =
        heading.pieces(Term.QUALIFIER).anyMatch(word -> word.length() > 3 && word.stands());
    if (!occasion && heading.pieces(Term.CUSTOMER).findAny().isPresent()) {
      return new Meaning(column, piece.sure() ? Match.EXACT : Match.QUALIFIED, true);
    }
    boolean party =
        heading.isAmong(piece, Set.of(Term.PARTY)) || (!occasion && heading.mentions(Term.PARTY));
    return party ? new Meaning(column, Match.VAGUE_QUALIFIED, false) : loose(column);
  }

  /** "Latest order" and "Customer service" are no window and no service time, unless they fit. */
  private static boolean isSure(Heading heading, Piece piece, ListColumn column) {
    return switch (column) {
      case OPENS, CLOSES ->
          heading.surelyMentions(Term.HOURS) || (piece.sure() && heading.mentions(Term.MOMENT));
      case HOURS, DAY, DRIVER, LATITUDE, LONGITUDE -> piece.sure();
      default -> false;
    };
  }
}
