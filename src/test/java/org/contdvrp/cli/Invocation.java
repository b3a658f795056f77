package org.contdvrp.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Host;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What one run of the program, inside this process, left behind. */
record Invocation(int exit, String out, String err) {
  /** No terminal, no signals, and a start-up that takes no time. */
  static final Host PIPE = new Host(false, false, () -> 0, action -> {});

  /** Runs the program on the arguments' string forms. */
  static Invocation of(Object... args) {
    return on(PIPE, args);
  }

  static Invocation on(Host host, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(Arrays.stream(args).map(String::valueOf).toList(), new Console(out, err, host));
    return new Invocation(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  JsonNode json() {
    return JsonMapper.shared().readTree(out);
  }
}
