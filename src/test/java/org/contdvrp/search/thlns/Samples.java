package org.contdvrp.search.thlns;

import java.util.SplittableRandom;
import org.contdvrp.check.Checker;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Shape;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;

/** Instances and templates for the tests of THLNS. */
final class Samples {
  private Samples() {}

  /** Returns a five-day week at constant speed, in which load and shift both bind. */
  static Instance week(int customers, double maxSpread, long seed) {
    return Generator.generate(
        new Recipe(
            Shape.LARGE,
            Recipe.Layout.UNIFORM,
            customers,
            5,
            0.7,
            140,
            200,
            maxSpread,
            10,
            seed,
            Extras.NONE));
  }

  static Instance inRushHours(Instance instance) {
    return instance.withTraffic(Traffic.of(SpeedProfile.named("p3", 200)));
  }

  /** Deals all customers out to some drivers at random, whatever rules that breaks. */
  static Template dealt(TemplateData data, int drivers, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Template template = new Template(data);
    for (int customer = 1; customer <= data.problem.customers(); customer++) {
      int driver = customer <= drivers ? template.idleDriver() : random.nextInt(drivers);
      template.insert(customer, driver, random.nextInt(template.route(driver).size() + 1));
    }
    return template;
  }

  static Schedule checked(TemplateData data, Template template) {
    return Checker.check(data.problem, template.toPlan());
  }

  static Settings.Builder settings(long iterations) {
    return Settings.builder()
        .algorithm(Algorithm.THLNS)
        .threads(1)
        .diagnose(false)
        .iterations(iterations)
        .timeLimit(Double.POSITIVE_INFINITY);
  }
}
