package org.contdvrp.io.rota;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.contdvrp.io.table.FormulaGuard;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;

/** Finds a plan's customers, also where a spreadsheet has taken an id for a number or a date. */
public final class Ids {
  private final Map<String, List<Customer>> byId;
  private final Map<String, List<Customer>> byValue;
  private final Map<String, List<Customer>> byName;

  Ids(List<Customer> customers) {
    byId =
        customers.stream().collect(Collectors.groupingBy(customer -> CellText.tidy(customer.id())));
    byValue = customers.stream().collect(Collectors.groupingBy(customer -> value(customer.id())));
    byName =
        customers.stream()
            .filter(customer -> !customer.name().isBlank())
            .collect(Collectors.groupingBy(customer -> nameKey(customer.name())));
  }

  /**
   * Replaces each id that the instance lacks by that of the one customer with such a name. A list
   * without ids has its names in their place, and may have gained ids since the plan was stored.
   */
  public static Plan renewed(Plan plan, Instance instance, Consumer<String> notices) {
    Set<String> unknown = new LinkedHashSet<>(plan.outsourced());
    plan.routes().forEach(route -> unknown.addAll(route.stops()));
    instance.customers().forEach(customer -> unknown.remove(customer.id()));
    Ids ids = new Ids(unknown.isEmpty() ? List.of() : instance.customers());
    Map<String, String> found = new LinkedHashMap<>();
    unknown.forEach(name -> ids.byName(name).ifPresent(id -> found.put(name, id)));
    found.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                notices.accept(
                    "the plan has names in place of ids, so %s is read as %s (%d in all)"
                        .formatted(
                            Faults.quote(first.getKey()),
                            Faults.quote(first.getValue()),
                            found.size())));
    UnaryOperator<List<String>> renew =
        stops -> stops.stream().map(id -> found.getOrDefault(id, id)).toList();
    return new Plan(
        plan.routes().stream()
            .map(
                route ->
                    new Route(
                        route.day(),
                        route.driver(),
                        route.trip(),
                        route.departure(),
                        renew.apply(route.stops()),
                        route.starts()))
            .toList(),
        renew.apply(plan.outsourced()));
  }

  /** Finds an id as written, or as a number. The name decides between ids such as 7 and 007. */
  Optional<String> byId(String id, String name) {
    List<Customer> alike = byValue.getOrDefault(value(id), List.of());
    return only(alike.stream()
            .filter(customer -> !name.isEmpty() && nameKey(customer.name()).equals(nameKey(name)))
            .toList())
        .or(() -> only(byId.getOrDefault(id, List.of())))
        .or(() -> only(alike));
  }

  Optional<String> byName(String name) {
    return only(byName.getOrDefault(nameKey(name), List.of()));
  }

  private static Optional<String> only(List<Customer> found) {
    return found.size() == 1 ? Optional.of(found.get(0).id()) : Optional.empty();
  }

  /** A guard may have been lost or kept on the way between CSV and a workbook. */
  private static String nameKey(String name) {
    return FormulaGuard.remove(CellText.tidy(name)).toLowerCase(Locale.ROOT);
  }

  private static String value(String id) {
    String text = nameKey(id);
    return Numbers.isNumber(text) ? Double.toString(Double.parseDouble(text)) : text;
  }
}
