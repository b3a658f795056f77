package org.contdvrp.exact;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.ModelText;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.problem.Problem;

/** A formulation as a file for another solver. */
public final class Export {
  private static final int LONGEST_LABEL = 100;

  private Export() {}

  /**
   * Returns the model's text. No warm start prunes it, and no native code is needed.
   *
   * @throws InputException where the model is too large, or does not cover the rules
   */
  public static String text(Problem given, Formulation formulation, ModelFormat format) {
    // A customer with no visit would still take up a driver.
    Problem problem =
        new Problem(given.instance().keeping(customer -> !customer.visits().isEmpty()));
    Formulations.requireFit(formulation, problem);
    Model model = Formulations.whole(formulation, problem).model();
    String name = formulation.name().toLowerCase(Locale.ROOT);
    List<String> comments = new ArrayList<>();
    comments.add("The " + name + " model of " + label(problem.instance().name()));
    comments.add("models/" + name + ".md in contdvrp explains the names. Node 0 is the depot.");
    double weight = SlotsModel.driverWeight(problem);
    if (weight > 0) {
      comments.add(
          String.format(
              Locale.ROOT, "The objective is the distance plus %.0f for each vehicle.", weight));
    }
    for (int node = 1; node <= problem.customers(); node++) {
      comments.add("Node " + node + " is customer " + label(problem.customer(node).id()));
    }
    return ModelText.of(model, format, comments);
  }

  /** Users' text goes only into comments, encoded as in a URL so that it cannot end one. */
  private static String label(String text) {
    String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8).replace('+', ' ');
    return encoded.length() > LONGEST_LABEL ? encoded.substring(0, LONGEST_LABEL) + "..." : encoded;
  }
}
