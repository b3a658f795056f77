package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.contdvrp.StoredSamples;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.console.Failures;
import org.contdvrp.cli.console.Host;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Parser;
import org.contdvrp.cli.parsing.Usage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @Test
  void everyCommandHasHelpThatNamesAllItsOptions() {
    String overview = Invocation.of("--help").out();
    for (Command command : Main.COMMANDS) {
      Usage usage = command.usage();
      Invocation help = Invocation.of(usage.name(), "--help");
      assertThat(overview).contains(usage.synopsis());
      assertThat(help.exit()).isZero();
      assertThat(help.out())
          .contains("Examples:")
          .contains(usage.flags().stream().map(Flag::synopsis).toList());
      assertThat(Invocation.of("help", usage.name())).isEqualTo(help);
      assertThat(Invocation.of(usage.name(), "file", "-h")).isEqualTo(help);
    }
  }

  @Test
  void everyExampleParses() {
    for (Command command : Main.COMMANDS) {
      for (String example : command.usage().examples()) {
        List<String> words = List.of(example.split(" ", -1));
        assertThat(words.get(0)).isEqualTo(command.usage().name());
        assertThat(Parser.parse(command.usage(), words.subList(1, words.size())).values())
            .hasSize((int) words.stream().filter(word -> word.startsWith("--")).distinct().count());
      }
    }
  }

  @Test
  void keepsEveryReleasedOption() throws IOException {
    Map<String, List<String>> options = new HashMap<>();
    for (Command command : Main.COMMANDS) {
      Usage usage = command.usage();
      options.put(usage.name(), usage.flags().stream().map(Flag::name).toList());
    }
    for (String line : Files.readAllLines(StoredSamples.FOLDER.resolve("options.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(options.get(words.get(0)))
          .as(words.get(0))
          .containsAll(words.subList(1, words.size()));
    }
  }

  @Test
  void theManualNamesEveryOption() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (String page : List.of("commands.md", "benchmarks.md", "generate.md")) {
      manual.append(Files.readString(Path.of("docs", page)));
    }
    assertThat(
            Main.COMMANDS.stream()
                .flatMap(command -> command.usage().flags().stream())
                .map(Flag::spelling)
                .distinct())
        .filteredOn(option -> !Pattern.compile(option + "(?![a-z-])").matcher(manual).find())
        .isEmpty();
  }

  @Test
  void showsItsVersion() {
    assertThat(Invocation.of("--version").out()).matches("contdvrp (?!null)\\S+\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      slove a | Did you mean solve?
      --verison | Did you mean --version?
      help exatc | Did you mean exact?
      solve a --time 1 | Did you mean --time-limit?
      solve a --output --jsno | Did you mean --json?
      solve a -seed5 | has no option -seed5
      solve a --algorithm thnls | Did you mean thlns?
      exact a --warm-start non | Did you mean none?
      solve a --seed 1 --seed=2 | --seed is given twice
      solve a --seed | --seed needs a value
      solve a --output --json | --output needs a value
      solve a --output= | --output needs a value
      solve a --json=true | --json takes no value
      solve a --time-limit NaN | --time-limit must be a number
      solve a --time-limit -1 | 0 or more
      solve a --threads 0 | --threads must be at least 1
      solve a --iterations 1.5 | --iterations must be a whole number
      solve a b | is one argument too many
      check a | check needs PLAN
      solve absent.vrp | absent.vrp
      solve -- --help | --help
      """)
  void explainsMisuse(String line, String explanation) {
    Invocation run = Invocation.of((Object[]) line.split(" ", -1));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(explanation).doesNotContain("Exception");
  }

  @Test
  void noCommandIsMisuse() {
    Invocation run = Invocation.of();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Commands:");
  }

  @Test
  void failedWriteIsAnError() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(List.of("--help"), new Console(closed, err, Invocation.PIPE))).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("cannot write to standard output");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stackTracesAreShownOnRequestOnly(boolean debug) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            OutputStream.nullOutputStream(), err, new Host(false, debug, () -> 0, action -> {}));
    assertThat(Failures.report(new IllegalStateException(new OutOfMemoryError()), console))
        .isEqualTo(Exit.INTERNAL_ERROR);
    String shown = err.toString(StandardCharsets.UTF_8);
    assertThat(shown).contains("out of memory", "-Xmx");
    assertThat(shown.contains("\tat ")).isEqualTo(debug);
  }
}
