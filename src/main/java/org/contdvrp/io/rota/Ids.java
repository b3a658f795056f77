package org.contdvrp.io.rota;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.contdvrp.io.table.FormulaGuard;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.Customer;

/**
 * Finds the customer of a row, also where a spreadsheet has taken its id for a number or a date.
 */
final class Ids {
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
