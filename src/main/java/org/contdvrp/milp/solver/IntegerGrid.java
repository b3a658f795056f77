package org.contdvrp.milp.solver;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.DecisionStrategyProto;
import com.google.ortools.sat.DecisionStrategyProto.DomainReductionStrategy;
import com.google.ortools.sat.DecisionStrategyProto.VariableSelectionStrategy;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.contdvrp.milp.Constraint;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A model in whole numbers, for CP-SAT. Continuous variables count steps of a fine grid, and each
 * row is widened by the most that rounding can move it. So every solution of the model, rounded to
 * the nearest step, is a solution here.
 */
final class IntegerGrid {
  private static final double STEPS = 0x1p26;

  /** CP-SAT rejects a row whose terms could add up to 2^62. */
  private static final double LARGEST_SUM = 0x1p60;

  /** The error allowed to the coefficients of a row, in steps. */
  private static final double COEFFICIENT_ERROR = 0.25;

  /** The same where a row has no continuous term, relative to its largest coefficient. */
  private static final double RELATIVE_ERROR = 1e-8;

  /**
   * The errors are themselves computed in floating point, and an equation may use one up in full.
   */
  private static final double FLOATING_ERROR = 1e-15;

  private final Model model;
  private final double step;
  private final Scaled objective;

  /**
   * A sum with whole coefficients.
   *
   * @param factor what the sum was multiplied by
   * @param error the most by which rounding moves the sum, before it is multiplied
   * @param reach a value that the multiplied sum never passes, on either side of 0
   */
  private record Scaled(double factor, double error, double reach) {}

  IntegerGrid(Model model) {
    this.model = model;
    double range = model.range();
    step = range > 0 ? range / STEPS : 1;
    objective = scale(model.objective().terms());
  }

  CpModel toCpModel(@Nullable Values hint) {
    CpModel whole = new CpModel();
    CpModelProto.Builder proto = whole.getBuilder();
    for (Variable variable : model.variables()) {
      long lower = steps(variable, variable.lower());
      long upper = steps(variable, variable.upper());
      proto.addVariablesBuilder().addDomain(lower).addDomain(upper);
      if (hint != null) {
        long value = Math.max(lower, Math.min(upper, steps(variable, hint.get(variable))));
        proto.getSolutionHintBuilder().addVars(variable.index()).addValues(value);
      }
    }
    for (Constraint row : model.rows()) {
      proto.addConstraintsBuilder().setLinear(widened(row));
    }
    CpObjectiveProto.Builder cost = CpObjectiveProto.newBuilder();
    for (Linear.Summand term : model.objective().terms()) {
      cost.addVars(term.variable().index()).addCoeffs(coefficient(term, objective.factor()));
    }
    proto.setObjective(cost).addSearchStrategy(bisection());
    return whole;
  }

  /** Left to itself, CP-SAT may try a continuous variable's steps one by one. */
  private DecisionStrategyProto bisection() {
    return DecisionStrategyProto.newBuilder()
        .addAllVariables(
            model.variables().stream().filter(v -> !v.integer()).map(Variable::index).toList())
        .setVariableSelectionStrategy(VariableSelectionStrategy.CHOOSE_MAX_DOMAIN_SIZE)
        .setDomainReductionStrategy(DomainReductionStrategy.SELECT_LOWER_HALF)
        .build();
  }

  /** Returns a solution on the grid in the model's units. */
  Values values(IntToLongFunction solution) {
    Values values = new Values(model);
    for (Variable variable : model.variables()) {
      values.set(variable, solution.applyAsLong(variable.index()) * unit(variable));
    }
    return values;
  }

  /** Turns a bound on the grid's objective into one on the model's. */
  double bound(double onGrid) {
    return onGrid / objective.factor() - objective.error() + model.objective().constant();
  }

  private LinearConstraintProto widened(Constraint row) {
    Scaled scaled = scale(row.terms());
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    for (Linear.Summand term : row.terms()) {
      linear.addVars(term.variable().index()).addCoeffs(coefficient(term, scaled.factor()));
    }
    double lower = Math.ceil((row.lower() - scaled.error()) * scaled.factor());
    double upper = Math.floor((row.upper() + scaled.error()) * scaled.factor());
    lower = Math.max(lower, -scaled.reach());
    upper = Math.min(upper, scaled.reach());
    // A row that nothing satisfies keeps an empty domain.
    if (lower <= upper) {
      linear.addDomain((long) lower).addDomain((long) upper);
    }
    return linear.build();
  }

  /** Finds the least power of two that makes the coefficients whole, or nearly so. */
  private Scaled scale(List<Linear.Summand> terms) {
    double largest = 0;
    double reach = 0;
    for (Linear.Summand term : terms) {
      largest = Math.max(largest, Math.abs(term.coefficient()));
      reach += Math.abs(term.coefficient()) * unit(term.variable()) * mostSteps(term.variable());
    }
    boolean whole = terms.stream().allMatch(term -> term.variable().integer());
    double wanted = whole ? RELATIVE_ERROR * largest : COEFFICIENT_ERROR * step;
    double factor = whole ? 1 : 1 / step;
    while (factor * reach > LARGEST_SUM) {
      factor /= 2;
    }
    while (2 * factor * reach <= LARGEST_SUM && error(terms, factor, 0) > wanted) {
      factor *= 2;
    }
    double error = error(terms, factor, step / 2) + FLOATING_ERROR * reach;
    return new Scaled(factor, error, Math.ceil(2 * factor * reach) + 1);
  }

  /** Returns how far a sum moves with its coefficients rounded and its continuous values off. */
  private double error(List<Linear.Summand> terms, double factor, double valueError) {
    double sum = 0;
    Map<Integer, Double> worstOfGroup = new HashMap<>();
    for (Linear.Summand term : terms) {
      Variable variable = term.variable();
      double exact = term.coefficient() * unit(variable) * factor;
      double error = Math.abs(exact - Math.rint(exact)) * mostSteps(variable) / factor;
      if (variable.integer()) {
        sum += error;
      } else if (mostSteps(variable) > 0 || variable.upper() > variable.lower()) {
        error += Math.abs(term.coefficient()) * valueError;
        worstOfGroup.merge(term.group(), error, Math::max);
      }
    }
    for (double error : worstOfGroup.values()) {
      sum += error;
    }
    return sum;
  }

  private long coefficient(Linear.Summand term, double factor) {
    return Math.round(term.coefficient() * unit(term.variable()) * factor);
  }

  private double mostSteps(Variable variable) {
    return Math.ceil(Math.max(-variable.lower(), variable.upper()) / unit(variable));
  }

  private long steps(Variable variable, double value) {
    return Math.round(value / unit(variable));
  }

  private double unit(Variable variable) {
    return variable.integer() ? 1 : step;
  }
}
