package org.contdvrp.io.sheet.heading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.heading.Contents.Look;
import org.contdvrp.io.sheet.heading.Meaning.Match;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;

/** Gives each column of a customer list to the best of the headings that fit it. */
final class Claims {
  private static final Pattern ESTABLISHED_IDS =
      Pattern.compile("(?:customer|client)?(?:id|no|number)|nr|ref|reference|code");
  private static final Pattern ESTABLISHED_NAMES = Pattern.compile("(?:customer|client)?(?:name)?");

  /** A heading that fits a column. */
  record Claim(int index, Heading heading, Meaning meaning, Contents contents, boolean fits) {
    String text() {
      return heading.text();
    }

    Match match() {
      return meaning.match();
    }

    String name() {
      return Faults.quote(text()) + " (" + Sheet.letters(index) + ")";
    }
  }

  private final Map<ListColumn, List<Claim>> claims = new EnumMap<>(ListColumn.class);

  /** Enters a heading under the best meaning that its cells fit, or else under one that is sure. */
  void add(int index, String text, Contents contents) {
    Heading heading = Heading.of(text);
    List<Claim> ways =
        Meaning.of(heading).stream()
            .map(
                meaning ->
                    new Claim(index, heading, meaning, contents, contents.fits(meaning, heading)))
            .toList();
    ways.stream()
        .filter(way -> way.fits() && way.match() != Match.LOOSE)
        .findFirst()
        .or(() -> ways.stream().filter(way -> way.meaning().sure() || way.fits()).findFirst())
        .ifPresent(
            way ->
                claims
                    .computeIfAbsent(way.meaning().column(), column -> new ArrayList<>())
                    .add(way));
  }

  /**
   * Returns the winners. A loser that may say something else is refused, and others are told of.
   */
  Map<ListColumn, Claim> settle(Consumer<String> notices) {
    settleIdentity();
    Map<ListColumn, Claim> winners = new EnumMap<>(ListColumn.class);
    claims.forEach(
        (column, rivals) -> {
          rivals.sort(
              Comparator.comparing((Claim claim) -> !claim.fits() && !column.isIdentity())
                  .thenComparing(claim -> column == ListColumn.DAY && !isDates(claim))
                  .thenComparing(Claim::match));
          Claim best = rivals.get(0);
          winners.put(column, best);
          for (Claim other : rivals.subList(1, rivals.size())) {
            String both =
                "the columns %s and %s both give %s"
                    .formatted(best.name(), other.name(), column.title());
            if (clash(column, best, other)) {
              throw new InputException(
                  both + "; rename one, or " + ListHeader.leaveOut(other.text(), other.index()));
            }
            if (other.match() != Match.LOOSE) {
              notices.accept(both + "; the first is read");
            }
          }
        });
    return winners;
  }

  /** Returns whether a column lost to a better one, which {@link #settle} has then judged. */
  boolean isRepeat(int index) {
    return claims.values().stream()
        .flatMap(List::stream)
        .anyMatch(claim -> claim.index() == index && isKnown(claim));
  }

  /** A guess at the id or name is a last resort, and "Customer" beside "Name" is the id. */
  private void settleIdentity() {
    List<Claim> ids = claims.getOrDefault(ListColumn.ID, new ArrayList<>());
    List<Claim> names = claims.getOrDefault(ListColumn.NAME, new ArrayList<>());
    keepEstablishedId(ids, names);
    if (ids.stream().anyMatch(Claims::isKnown) || names.stream().anyMatch(Claims::isKnown)) {
      ids.removeIf(claim -> !isKnown(claim));
      names.removeIf(claim -> !isKnown(claim));
    }
    Optional<Claim> party =
        names.stream().filter(claim -> Term.CUSTOMER.isSurely(claim.text())).findFirst();
    if (ids.isEmpty()
        && party.isPresent()
        && names.stream().anyMatch(claim -> !Term.CUSTOMER.is(claim.text()))) {
      names.remove(party.get());
      ids.add(party.get());
    }
    claims.put(ListColumn.ID, ids);
    claims.values().removeIf(List::isEmpty);
  }

  /**
   * Stored plans hold the ids that release 1.0 read, so its column keeps the role while it can tell
   * the customers apart. A name yields to an id that can too, as plans fall back on names.
   */
  private void keepEstablishedId(List<Claim> ids, List<Claim> names) {
    List<Claim> byId = headed(ids, ESTABLISHED_IDS);
    List<Claim> byName = headed(names, ESTABLISHED_NAMES);
    List<Claim> rivals = byId.isEmpty() ? byName : byId;
    if (ids.isEmpty() && byName.stream().anyMatch(name -> Term.NAME.is(name.text()))) {
      names.removeIf(name -> !byName.contains(name) && Term.NAME.isSurely(name.text()));
    }
    if (rivals.isEmpty() || byId.size() > 1 || rivals.containsAll(ids)) {
      return;
    }
    Claim kept =
        rivals.stream()
            .filter(claim -> Term.CUSTOMER.is(claim.text()))
            .findFirst()
            .orElse(rivals.get(0));
    List<String> cells = kept.contents().cells();
    boolean byVisit =
        claims.containsKey(ListColumn.DAY)
            || claims.values().stream().flatMap(List::stream).anyMatch(Claims::isDates);
    if (!byVisit && Set.copyOf(cells).size() < cells.size()) {
      return;
    }
    if (byId.size() == 1 || byName.size() > 1) {
      ids.removeIf(
          id -> !id.equals(kept) && (!byVisit || (follows(id, kept) && follows(kept, id))));
    }
    if (byId.isEmpty() && Collections.frequency(cells, "") < 2) {
      ids.removeIf(id -> !follows(id, kept) || hasGap(id, cells));
    }
  }

  private static List<Claim> headed(List<Claim> rivals, Pattern keys) {
    return rivals.stream().filter(claim -> keys.matcher(claim.heading().key()).matches()).toList();
  }

  /** Only the depot may go without an id. */
  private static boolean hasGap(Claim id, List<String> names) {
    return IntStream.range(0, names.size())
        .anyMatch(
            row ->
                id.contents().cells().get(row).isEmpty()
                    && !names.get(row).isEmpty()
                    && !Term.DEPOT.is(names.get(row)));
  }

  private static boolean isKnown(Claim claim) {
    return claim.match() != Match.LOOSE;
  }

  private static boolean isDates(Claim claim) {
    return claim.contents().mostly(Look.DATE, Look.DATE_WITH_TIME);
  }

  private boolean clash(ListColumn column, Claim best, Claim other) {
    if (other.contents().isEmpty() || best.contents().cells().equals(other.contents().cells())) {
      return false;
    }
    boolean tie = best.match() == other.match() && best.fits() == other.fits();
    return switch (column) {
      case TYPE, DEPOT -> false;
      case ID -> tie && best.match() != Match.LOOSE;
      case NAME -> tie && best.match() == Match.EXACT && !claims.containsKey(ListColumn.ID);
      // A weekday beside its date, or a driver's number beside the name, says nothing new.
      case DAY -> isDates(best) == isDates(other) || !follows(best, other);
      case DRIVER ->
          !((isLabel(best) || isLabel(other)) && follows(best, other) && follows(other, best));
      case OPENS, CLOSES, HOURS -> true;
      case SERVICE, DEMAND -> tie || (other.fits() && other.match().compareTo(Match.VAGUE) < 0);
      default -> tie;
    };
  }

  private static boolean isLabel(Claim claim) {
    return claim.heading().mentions(Term.ID, Term.NAME);
  }

  /** Returns whether equal cells in one column come with equal cells in the other. */
  private static boolean follows(Claim one, Claim other) {
    List<String> first = one.contents().cells();
    List<String> second = other.contents().cells();
    return IntStream.range(0, first.size())
            .mapToObj(row -> List.of(first.get(row), second.get(row)))
            .distinct()
            .count()
        == first.stream().distinct().count();
  }
}
