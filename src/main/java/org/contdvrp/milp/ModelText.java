package org.contdvrp.milp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.contdvrp.model.ModelFormat;

/** A model as another solver's input. OR-Tools' own writers round numbers, so these are ours. */
public final class ModelText {
  /** The objective's row. */
  static final String COST = "cost";

  /** A column fixed at 1. It carries the objective's constant, on which readers disagree. */
  static final String ONE = "one";

  /** After a number, a reader may take a leading e for an exponent, and inf or nan for a value. */
  private static final Pattern NAME = Pattern.compile("(?i)(?!e|inf|nan)[a-z]\\w{0,254}");

  private static final Pattern COMMENT = Pattern.compile("[ -~]{0,250}");
  private static final int FEWEST_DIGITS = 15;
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final double LARGEST_PLAIN = 1e15;

  private ModelText() {}

  /**
   * Returns the file's text.
   *
   * @param comments lines of printable ASCII for the top of the file
   */
  public static String of(Model model, ModelFormat format, List<String> comments) {
    comments.forEach(comment -> require(COMMENT, comment));
    requireNames(ONE, model.variables().stream().map(Variable::name).toList());
    requireNames(COST, model.rows().stream().map(Constraint::name).toList());
    List<Constraint> rows =
        model.rows().stream().filter(row -> Double.isFinite(limit(row))).toList();
    if (rows.isEmpty()) {
      // Some readers refuse a model with no rows.
      rows = List.of(new Constraint("no_rules", List.of(), 0, 0));
    }
    return switch (format) {
      case LP -> LpText.of(model, rows, comments);
      case MPS -> MpsText.of(model, rows, comments);
    };
  }

  /** Returns a row's right-hand side: a model's rows have one limit, or two that are equal. */
  static double limit(Constraint row) {
    return Double.isFinite(row.lower()) ? row.lower() : row.upper();
  }

  /** Picks the word for a row's sense. */
  static String sense(Constraint row, String atMost, String equal, String atLeast) {
    if (row.lower() == row.upper()) {
      return equal;
    }
    return Double.isFinite(row.lower()) ? atLeast : atMost;
  }

  /** Returns digits that read back as the same double, and are the same on every JDK. */
  public static String number(double value) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded = exact.round(new MathContext(FEWEST_DIGITS));
    for (int digits = FEWEST_DIGITS + 1; rounded.doubleValue() != value; digits++) {
      rounded = exact.round(new MathContext(digits));
    }
    boolean plain = Math.abs(value) >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN;
    BigDecimal shortest = rounded.stripTrailingZeros();
    return plain ? shortest.toPlainString() : shortest.toString();
  }

  private static void requireNames(String reserved, List<String> names) {
    Set<String> seen = new HashSet<>(Set.of(reserved));
    for (String name : names) {
      require(NAME, name);
      if (!seen.add(name)) {
        throw new IllegalArgumentException("the name " + name + " is used twice");
      }
    }
  }

  private static void require(Pattern pattern, String text) {
    if (!pattern.matcher(text).matches()) {
      throw new IllegalArgumentException("a model file cannot hold '" + text + "'");
    }
  }
}
