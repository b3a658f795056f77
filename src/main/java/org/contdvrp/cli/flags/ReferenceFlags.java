package org.contdvrp.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.cases.Cases;
import org.contdvrp.bench.cases.References;
import org.contdvrp.bench.cases.SolutionFiles;
import org.contdvrp.bench.cases.Yardstick;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.InputException;

/** The options that give a benchmark its cases and their known values. */
public final class ReferenceFlags {
  public static final Flag REFERENCE =
      new Flag(
          "reference",
          "CSV",
          "Run this file's rows, whose instances are among the FILEs. Columns named after instance options set them. Without it, a .sol file beside an instance gives its value.");
  private static final Flag MEASURE =
      Flag.choice(
          "measure",
          Yardstick.class,
          "What is compared (default: the one that --column is named after, else objective).");

  private static final Flag COLUMN =
      new Flag(
          "column", "NAME", "The column of reference values, where the CSV has several; or none.");
  private static final Flag MAP =
      new Flag(
          "map", "COLUMN=OPTION", "Let a column set an instance option. May be repeated.", true);
  private static final Flag WHERE =
      new Flag(
          "where",
          "COLUMN=LIST",
          "Keep the rows with one of these values, in which * stands for any text. May be repeated.",
          true);

  public static final Flag.Group GROUP =
      new Flag.Group("Reference options", REFERENCE, COLUMN, MEASURE, MAP, WHERE);

  private ReferenceFlags() {}

  public static List<Case> cases(Arguments arguments, Consumer<String> notices) {
    InstanceOptions options = InstanceFlags.read(arguments);
    List<String> profiles = BatchFlags.profiles(arguments);
    Optional<Path> sheet = arguments.path(REFERENCE);
    if (sheet.isPresent()) {
      return new References(sheet.get(), query(arguments), notices)
          .cases(arguments.files(), options, profiles);
    }
    for (Flag flag : List.of(COLUMN, MAP, WHERE)) {
      if (arguments.has(flag)) {
        throw new InputException(flag.spelling() + " needs " + REFERENCE.synopsis() + ".");
      }
    }
    if (arguments.operands().isEmpty()) {
      throw new InputException("bench needs files, folders or " + REFERENCE.synopsis() + ".");
    }
    return SolutionFiles.attach(Cases.of(arguments.files(), options, profiles), notices);
  }

  public static Yardstick measure(Arguments arguments) {
    return arguments
        .choice(MEASURE, Yardstick.class)
        .orElseGet(() -> Yardstick.ofColumn(arguments.text(COLUMN).orElse("")));
  }

  private static References.Query query(Arguments arguments) {
    Map<String, String> mapped = new LinkedHashMap<>();
    pairs(arguments, MAP).forEach(pair -> mapped.put(pair.getValue(), pair.getKey()));
    Map<String, List<String>> filters = new LinkedHashMap<>();
    for (Map.Entry<String, String> pair : pairs(arguments, WHERE)) {
      filters
          .computeIfAbsent(pair.getKey(), column -> new ArrayList<>())
          .addAll(Arrays.stream(pair.getValue().split(",", -1)).map(String::strip).toList());
    }
    return new References.Query(arguments.text(COLUMN).orElse(null), mapped, filters);
  }

  private static List<Map.Entry<String, String>> pairs(Arguments arguments, Flag flag) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (String text : arguments.texts(flag)) {
      int sign = text.indexOf('=');
      if (sign < 1) {
        throw flag.refusal(flag.argument(), text);
      }
      pairs.add(Map.entry(text.substring(0, sign), text.substring(sign + 1)));
    }
    return pairs;
  }
}
