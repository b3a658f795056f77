package org.contdvrp.exact;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.exact.paper.PaperModel;
import org.contdvrp.exact.slots.Pruning;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.ModelText;
import org.contdvrp.milp.StartText;
import org.contdvrp.milp.Values;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.ExportOptions;
import org.contdvrp.model.ExportedModel;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.StartFormat;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.Heuristics;
import org.contdvrp.search.template.TemplateSearch;

/** A formulation as a file for another solver, plain or tightened, and a start to go with it. */
public final class Export {
  private static final int LONGEST_LABEL = 100;

  /** The search for a start leaves most of the time to the bounds. */
  private static final double SHARE_OF_TIME = 0.3;

  private static final double LONGEST_SEARCH_SECONDS = 60;
  private static final long STALL_PER_CUSTOMER = 100;

  /**
   * The cutoff lies this share above the start, so that no window is within a tolerance of shut.
   */
  private static final double ROOM = 1e-4;

  private Export() {}

  /**
   * Returns the plain model's text. No warm start prunes it, and no native code is needed.
   *
   * @throws InputException where the model is too large, or does not cover the rules
   */
  public static String text(Problem given, Formulation formulation, ModelFormat format) {
    // A customer with no visit would still take up a driver.
    Problem problem =
        new Problem(given.instance().keeping(customer -> !customer.visits().isEmpty()));
    Model model = plain(problem, formulation).model();
    return ModelText.of(model, format, comments(problem, formulation, List.of()));
  }

  /**
   * Finds a start if the options need one, and returns the files.
   *
   * @throws InputException where the model is too large or does not cover the rules, or the given
   *     plan breaks them
   */
  public static ExportedModel files(Run run, ExportOptions options) {
    Problem problem = run.problem();
    PlanModel plans = plain(problem, options.formulation());
    StartFormat startFormat = options.start();
    if (options.tighten() || startFormat != null) {
      findStart(run);
    }
    List<String> remarks = new ArrayList<>();
    if (options.tighten() && problem.customers() > 0) {
      plans = tightened(run, options.formulation(), cutoff(run, plans), remarks);
    }
    Values start = Rounds.hint(plans, run.best());
    if (start == null && run.best() != null) {
      run.note("the plan is no start, because it keeps a rule only within rounding");
    }
    return new ExportedModel(
        ModelText.of(
            plans.model(), options.format(), comments(problem, options.formulation(), remarks)),
        start == null || startFormat == null
            ? null
            : StartText.of(plans.model(), start, startFormat),
        run.result(Result.StoppedBy.COMPLETED));
  }

  private static PlanModel plain(Problem problem, Formulation formulation) {
    Formulations.requireFit(formulation, problem);
    return Formulations.whole(formulation, problem);
  }

  private static void findStart(Run run) {
    Settings settings = run.settings();
    Plan given = settings.initialPlan();
    if (given != null) {
      Schedule checked = run.offer(given);
      if (!checked.feasible()) {
        throw new InputException(
            "the given plan is no start, because it breaks the rules: "
                + checked.violations().get(0).message()
                + "; check lists all that it breaks");
      }
    } else if (run.problem().customers() == 0) {
      run.offer(new Plan(List.of()));
    } else if (settings.warmStart()) {
      Algorithm suited = TemplateSearch.covers(run.problem()) ? Algorithm.THLNS : Algorithm.HYBRID;
      int customers = run.problem().customers();
      Heuristics.run(
          run,
          Objects.requireNonNullElse(settings.algorithm(), suited),
          new Budget(
              run.elapsed() + Math.min(LONGEST_SEARCH_SECONDS, SHARE_OF_TIME * run.remaining()),
              settings.iterations(),
              STALL_PER_CUSTOMER * customers));
    }
  }

  /** Returns a cost that the optimum is within. A plan with fewer vehicles may drive further. */
  private static double cutoff(Run run, PlanModel plain) {
    return fleetFirst(run) || Rounds.hint(plain, run.best()) == null
        ? Double.POSITIVE_INFINITY
        : run.upperBound() * (1 + ROOM);
  }

  private static boolean fleetFirst(Run run) {
    return run.problem().rules().objective() == Objective.VEHICLES_DISTANCE;
  }

  private static PlanModel tightened(
      Run run, Formulation formulation, double cutoff, List<String> remarks) {
    run.phase("tightening");
    Pruning pruning =
        Pruning.within(
            run,
            cutoff,
            TableForecast.fits(run.problem(), WorkGuard.MOST_BYTES),
            bound -> {
              // Where vehicles come first, a bound that met the distance would pass for a proof.
              if (!fleetFirst(run)) {
                run.raiseBound(Math.min(bound, run.upperBound()));
              }
            });
    PlanModel plans =
        formulation == Formulation.PAPER
            ? PaperModel.strengthened(run.problem(), pruning)
            : pruning.slots();
    if (Double.isFinite(cutoff) && !Double.isFinite(plans.cutoff())) {
      run.note(
          "the start's cost rules nothing out, because the driver sets within it could not be listed; a better start, more time or fewer customers may help");
    }
    remarks.add(
        Double.isFinite(plans.cutoff())
            ? "Tightened: it has the same optimum, and may leave out plans that cost more than "
                + ModelText.number(plans.cutoff())
            : "Tightened: it has the same optimum.");
    if (run.lowerBound() > 0) {
      // As far below as a solver's own gap allows, to stay clear of its tolerances.
      double bound = run.lowerBound() * (1 - Rounds.SOLVER_GAP);
      plans.model().atLeast("lower_bound", plans.model().objective(), bound);
    }
    return plans;
  }

  private static List<String> comments(
      Problem problem, Formulation formulation, List<String> remarks) {
    String name = formulation.name().toLowerCase(Locale.ROOT);
    List<String> comments = new ArrayList<>();
    comments.add("The " + name + " model of " + label(problem.instance().name()));
    comments.add("models/" + name + ".md in contdvrp explains the names. Node 0 is the depot.");
    comments.addAll(remarks);
    double weight = SlotsModel.driverWeight(problem);
    if (weight > 0) {
      comments.add(
          String.format(
              Locale.ROOT, "The objective is the distance plus %.0f for each vehicle.", weight));
    }
    for (int node = 1; node <= problem.customers(); node++) {
      comments.add("Node " + node + " is customer " + label(problem.customer(node).id()));
    }
    return comments;
  }

  /** Users' text goes only into comments, encoded as in a URL so that it cannot end one. */
  private static String label(String text) {
    String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8).replace('+', ' ');
    return encoded.length() > LONGEST_LABEL ? encoded.substring(0, LONGEST_LABEL) + "..." : encoded;
  }
}
