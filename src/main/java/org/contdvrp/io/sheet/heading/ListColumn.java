package org.contdvrp.io.sheet.heading;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.contdvrp.io.language.Term;

/** The columns of a customer list. */
public enum ListColumn {
  ID,
  NAME,
  TYPE,
  DEPOT,
  X,
  Y,
  LATITUDE,
  LONGITUDE,
  COORDINATES,
  SERVICE,
  DEMAND,
  DAY,
  DRIVER,
  OPENS,
  CLOSES,
  HOURS,
  CARRIER_PRICE;

  /** Returns what messages call the column. */
  public String title() {
    return "the "
        + switch (this) {
          case X, Y -> name().toLowerCase(Locale.ROOT) + " coordinate";
          case SERVICE -> "service time";
          case OPENS -> "opening time";
          case CLOSES -> "closing time";
          case HOURS -> "opening hours";
          default -> name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
  }

  /** Returns whether the term's words name this column. */
  boolean goesBy(Term term) {
    return term.name().equals(name()) || (this == DAY && term == Term.DATE);
  }

  /** Returns the terms that may stand beside its name, as "time" and "window" do beside "end". */
  Set<Term> company() {
    Set<Term> terms = EnumSet.of(Term.CUSTOMER, Term.PARTY, Term.QUALIFIER);
    terms.addAll(
        switch (this) {
          case ID, NAME, TYPE, DEPOT, CARRIER_PRICE -> List.of();
          case X, Y, COORDINATES -> List.of(Term.COORDINATES);
          case LATITUDE -> List.of(Term.COORDINATES, Term.Y);
          case LONGITUDE -> List.of(Term.COORDINATES, Term.X);
          case SERVICE -> List.of(Term.SERVICE, Term.HOUR, Term.MINUTE, Term.SECOND);
          case DEMAND -> List.of(Term.DEMAND, Term.ID);
          case DAY -> List.of(Term.DAY, Term.DATE, Term.MOMENT);
          case DRIVER -> List.of(Term.NAME, Term.ID);
          case OPENS -> List.of(Term.OPENS, Term.HOURS, Term.MOMENT, Term.DATE);
          case CLOSES -> List.of(Term.OPENS, Term.CLOSES, Term.HOURS, Term.MOMENT, Term.DATE);
          case HOURS -> List.of(Term.HOURS, Term.MOMENT);
        });
    return terms;
  }

  boolean isIdentity() {
    return this == ID || this == NAME;
  }

  boolean isWindow() {
    return this == OPENS || this == CLOSES || this == HOURS;
  }
}
