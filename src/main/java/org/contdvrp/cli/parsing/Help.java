package org.contdvrp.cli.parsing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.contdvrp.cli.console.Exit;

/** The texts of {@code --help} and {@code --version}. */
public final class Help {
  private static final int WIDTH = 80;
  private static final int TERM_WIDTH = 26;

  private Help() {}

  public static String overview(List<Usage> usages) {
    StringBuilder text =
        new StringBuilder(
            """
            Usage: contdvrp COMMAND [ARGUMENTS] [OPTIONS]

            Plans several days of routes in time-dependent traffic, so that each customer
            sees one driver at about the same time of day.

            Commands:
            """);
    usages.forEach(usage -> text.append(entry(usage.synopsis(), usage.purpose())));
    text.append(entry("help [COMMAND]", "Show a command's options; so do --help and -h."));
    text.append(entry("--version", "Show the version."));
    text.append(
        examples(usages.stream().flatMap(usage -> usage.examples().stream().limit(1)).toList()));
    text.append("\nExit codes:\n");
    for (Exit exit : Exit.values()) {
      text.append(String.format(Locale.ROOT, "  %-5d%s\n", exit.code(), exit.meaning()));
    }
    return text.toString();
  }

  public static String of(Usage usage) {
    StringBuilder text =
        new StringBuilder("Usage: contdvrp " + usage.synopsis() + " [OPTIONS]\n\n");
    text.append(WordUtils.wrap(usage.purpose(), WIDTH, "\n", false)).append('\n');
    for (Flag.Group group : usage.groups()) {
      text.append('\n').append(group.title()).append(":\n");
      group.flags().forEach(flag -> text.append(entry(flag.synopsis(), flag.help())));
    }
    return text.append(examples(usage.examples())).toString();
  }

  public static String version() {
    try (InputStream stream =
        Help.class.getResourceAsStream("/org/contdvrp/cli/version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(stream, "version.properties is missing"));
      return "contdvrp " + properties.getProperty("version");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String examples(List<String> lines) {
    return lines.stream()
        .map(line -> "  ./contdvrp " + line + "\n")
        .collect(Collectors.joining("", "\nExamples:\n", ""));
  }

  /** Returns a term with its meaning beside it, or below it where the term is long. */
  private static String entry(String term, String meaning) {
    String newLine = "\n" + " ".repeat(TERM_WIDTH);
    String head = "  " + term;
    String gap = head.length() + 2 > TERM_WIDTH ? newLine : " ".repeat(TERM_WIDTH - head.length());
    return head + gap + WordUtils.wrap(meaning, WIDTH - TERM_WIDTH, newLine, false) + "\n";
  }
}
