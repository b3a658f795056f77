package org.contdvrp.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;

/** A plan as one HTML page that needs no other file. The resources beside this class draw it. */
public final class Page {
  /** They share one scope, so each may use those before it. */
  private static final List<String> SCRIPTS =
      List.of(
          "plan",
          "draw",
          "rules",
          "details",
          "map",
          "timeline",
          "arrivals",
          "progress",
          "sheets",
          "main");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  /** Shows how a run ended, with its plan, or else its least broken plan if it has one. */
  public static String of(Result result, Instance instance) {
    Schedule schedule = result.schedule();
    Progress last =
        new Progress(
            result.seconds(),
            "end",
            schedule == null ? null : schedule.objective(),
            result.lowerBound());
    Schedule broken = result.brokenPlan();
    Figure status = Totals.status(result);
    if (broken != null) {
      String note = status.note() + "; shown is the least broken plan, to be mended before use";
      status = new Figure(status.label(), status.value(), note);
    }
    return html(
        instance,
        new PageData(instance, schedule == null ? broken : schedule, status)
            .search(result.history(), last, result.notes()));
  }

  /** Shows a checked plan, with the history of any search that it stems from but differs from. */
  public static String of(Schedule schedule, Instance instance, List<Progress> history) {
    return html(
        instance,
        new PageData(instance, schedule, Totals.status(schedule)).search(history, null, List.of()));
  }

  private static String html(Instance instance, PageData data) {
    String script =
        SCRIPTS.stream()
            .map(name -> resource(name + ".js"))
            .collect(Collectors.joining("\n", "'use strict';\n{\n", "}\n"));
    Map<String, String> parts =
        Map.of(
            "title", StringEscapeUtils.escapeXml10(instance.name()),
            "style", resource("screen.css") + resource("print.css"),
            "data", data.json(),
            "script", script,
            "scriptHash", Base64.getEncoder().encodeToString(DigestUtils.sha256(script)));
    // One pass, so that a placeholder in a user's text stays text.
    return PLACEHOLDER
        .matcher(resource("page.html"))
        .replaceAll(
            match -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(match.group(1)))));
  }

  private static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      // A browser drops carriage returns before it checks the script's hash.
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
