package org.contdvrp.cli.parsing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.contdvrp.check.Wording;
import org.contdvrp.model.InputException;

/** Matches a command line to a command's usage, and explains where it does not fit. */
public final class Parser {
  private final Usage usage;
  private final Map<String, Flag> flags = new LinkedHashMap<>();
  private final Options options = new Options();

  private Parser(Usage usage) {
    this.usage = usage;
    for (Flag flag : usage.flags()) {
      flags.put(flag.spelling(), flag);
      options.addOption(null, flag.name(), flag.takesValue(), flag.help());
    }
  }

  public static Arguments parse(Usage usage, List<String> args) {
    Parser parser = new Parser(usage);
    CommandLine line = parser.split(args);
    return new Arguments(parser.values(line), parser.operands(line));
  }

  private CommandLine split(List<String> args) {
    // Commons CLI would read -seeds as --seed s, and take a mistyped option for a value.
    for (String arg : args.stream().takeWhile(word -> !word.equals("--")).toList()) {
      if (arg.matches("--?[A-Za-z].*") && !flags.containsKey(nameIn(arg))) {
        throw unknown(arg);
      }
    }
    try {
      return DefaultParser.builder()
          .setAllowPartialMatching(false)
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(options, args.toArray(String[]::new));
    } catch (UnrecognizedOptionException e) {
      throw unknown(e.getOption());
    } catch (MissingArgumentException e) {
      throw missingValue(e.getOption());
    } catch (ParseException e) {
      throw misuse(e.getMessage() + ".");
    }
  }

  private Map<String, List<String>> values(CommandLine line) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Option option : line.getOptions()) {
      String value = option.getValue("");
      if (option.hasArg() && value.isBlank()) {
        throw missingValue(option);
      }
      List<String> given = values.computeIfAbsent(option.getLongOpt(), name -> new ArrayList<>());
      given.add(value);
      if (given.size() > 1 && !flagOf(option).repeats()) {
        throw misuse("--" + option.getLongOpt() + " is given twice; keep one.");
      }
    }
    return values;
  }

  private List<String> operands(CommandLine line) {
    List<String> given = line.getArgList();
    List<String> wanted = usage.operands().stream().filter(name -> !name.startsWith("[")).toList();
    if (given.size() < wanted.size()) {
      List<String> missing = wanted.subList(given.size(), wanted.size());
      throw misuse(usage.name() + " needs " + Wording.list(missing) + ".");
    }
    if (given.size() > usage.operands().size() && !usage.lastOperandRepeats()) {
      throw misuse("'" + given.get(usage.operands().size()) + "' is one argument too many.");
    }
    return given;
  }

  private static String nameIn(String arg) {
    return arg.split("=", 2)[0];
  }

  private InputException unknown(String arg) {
    String name = nameIn(arg);
    if (flags.containsKey(name)) {
      return misuse(name + " takes no value.");
    }
    String suggestion = Spelling.suggestion(name, flags.keySet());
    return misuse(usage.name() + " has no option " + name + "." + suggestion);
  }

  private Flag flagOf(Option option) {
    return Objects.requireNonNull(flags.get("--" + option.getLongOpt()));
  }

  private InputException missingValue(Option option) {
    Flag flag = flagOf(option);
    return misuse(flag.spelling() + " needs a value: " + flag.synopsis() + ".");
  }

  private InputException misuse(String problem) {
    return new InputException(
        "%s\nUsage: contdvrp %s [OPTIONS]. See 'contdvrp %s --help'."
            .formatted(problem, usage.synopsis(), usage.name()));
  }
}
