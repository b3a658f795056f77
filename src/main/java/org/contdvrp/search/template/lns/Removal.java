package org.contdvrp.search.template.lns;

import java.util.SplittableRandom;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/** The removal operators of Ropke and Pisinger. Each moves customers from a template to a pool. */
public final class Removal {
  /** The higher, the more surely the very worst is chosen (p_worst). */
  public static final double WORST_BIAS = 2;

  /** The same for the most related (p_related). */
  public static final double RELATED_BIAS = 4;

  // The weights of distance (λ) and of demand (μ) in relatedness.
  public static final double DISTANCE_WEIGHT = 6;
  public static final double DEMAND_WEIGHT = 7;

  /** How unlike two customers are (R): the lower, the more related. */
  public interface Relatedness {
    double between(int first, int second);
  }

  /** Writes, by node, what taking each customer off a route would save. */
  public interface Savings {
    void fill(TemplateRoute route, double[] byNode);
  }

  private final SplittableRandom random;
  private final Ranking ranking = new Ranking();
  private final CustomerPool routed;
  private final double[] saved;

  /** Draws from the given random numbers. */
  public Removal(Problem problem, SplittableRandom random) {
    this.random = random;
    routed = new CustomerPool(problem);
    saved = new double[problem.customers() + 1];
  }

  /** Removes customers at random. */
  public void random(Template template, int count, CustomerPool pool) {
    listRouted(template);
    for (int done = 0; done < count && routed.size() > 0; done++) {
      remove(template, random.nextInt(routed.size()), pool);
    }
  }

  /** Removes customers whose visits cost most. */
  public void worst(Template template, int count, Savings savings, double bias, CustomerPool pool) {
    listRouted(template);
    for (int driver = 0; driver < template.drivers(); driver++) {
      savings.fill(template.route(driver), saved);
    }
    for (int done = 0; done < count && routed.size() > 0; done++) {
      ranking.clear();
      for (int index = 0; index < routed.size(); index++) {
        ranking.add(index, -saved[routed.get(index)]);
      }
      int chosen = draw(bias);
      TemplateRoute route = template.route(template.driverOf(routed.get(chosen)));
      remove(template, chosen, pool);
      savings.fill(route, saved);
    }
  }

  /** Removes a random customer, then customers like those in the pool. */
  public void related(
      Template template, int count, Relatedness measure, double bias, CustomerPool pool) {
    random(template, Math.min(1, count), pool);
    for (int done = 1; done < count && routed.size() > 0; done++) {
      int model = pool.get(random.nextInt(pool.size()));
      ranking.clear();
      for (int index = 0; index < routed.size(); index++) {
        ranking.add(index, measure.between(model, routed.get(index)));
      }
      remove(template, draw(bias), pool);
    }
  }

  private int draw(double bias) {
    return ranking.select((int) (StrictMath.pow(random.nextDouble(), bias) * ranking.size()));
  }

  private void listRouted(Template template) {
    routed.clear();
    for (int customer = 1; customer < saved.length; customer++) {
      if (template.driverOf(customer) != Template.NONE) {
        routed.add(customer);
      }
    }
  }

  private void remove(Template template, int index, CustomerPool pool) {
    int customer = routed.take(index);
    template.remove(customer);
    pool.add(customer);
  }
}
