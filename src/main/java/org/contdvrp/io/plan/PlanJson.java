package org.contdvrp.io.plan;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Diagnosis;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Remedy;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Violation;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Plans as JSON text. It is plain ASCII, so it survives any console, and ends with a newline. */
public final class PlanJson {
  static final int FORMAT_VERSION = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final JsonGenerator json;

  private PlanJson(JsonGenerator json) {
    this.json = json;
  }

  /** Returns the outcome of a run. With no plan, the totals are null and there are no routes. */
  public static String of(Result result, Instance instance, InstanceOptions options) {
    return document(instance, options, writer -> writer.result(result));
  }

  /** Returns a checked plan with the rules that it breaks. */
  public static String of(Schedule schedule, Instance instance, InstanceOptions options) {
    return document(instance, options, writer -> writer.checked(schedule));
  }

  private static String document(
      Instance instance, InstanceOptions options, Consumer<PlanJson> body) {
    PlanFormat.JSON.require(instance);
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(new Indented(), text)) {
      json.writeStartObject();
      json.writeNumberProperty("formatVersion", FORMAT_VERSION);
      json.writeStringProperty("instance", instance.name());
      json.writeObjectPropertyStart("options");
      options.withPaths(Path::toAbsolutePath).asMap().forEach(json::writeStringProperty);
      json.writeEndObject();
      body.accept(new PlanJson(json));
      json.writeEndObject();
    }
    return text + "\n";
  }

  private void result(Result result) {
    json.writeStringProperty("status", Words.of(result.status()));
    json.writeStringProperty("stoppedBy", Words.of(result.stoppedBy()));
    totals(result.schedule());
    number("lowerBound", result.lowerBound());
    number("gap", result.gap());
    number("seconds", result.seconds());
    json.writeNumberProperty("iterations", result.iterations());
    warmStart(result.warmStart());
    texts("notes", result.notes());
    decisions(result.schedule());
    diagnosis(result.diagnosis());
    objects("history", result.history(), this::progress);
  }

  private void checked(Schedule schedule) {
    json.writeStringProperty("status", schedule.feasible() ? "feasible" : "infeasible");
    totals(schedule);
    List.of("stoppedBy", "lowerBound", "gap", "seconds").forEach(json::writeNullProperty);
    objects("violations", schedule.violations(), this::violation);
    decisions(schedule);
  }

  private void diagnosis(@Nullable Diagnosis diagnosis) {
    if (diagnosis == null) {
      return;
    }
    objects("clashes", diagnosis.clashes(), this::clash);
    objects("remedies", diagnosis.remedies(), this::remedy);
    Schedule broken = diagnosis.brokenPlan();
    if (broken == null) {
      json.writeNullProperty("brokenPlan");
    } else {
      json.writeObjectPropertyStart("brokenPlan");
      checked(broken);
      json.writeEndObject();
    }
  }

  private void clash(Clash clash) {
    texts("customers", clash.customers());
    json.writeArrayPropertyStart("days");
    clash.days().forEach(day -> json.writeNumber(day.intValue()));
    json.writeEndArray();
    texts("rules", clash.rules().stream().map(Words::of).toList());
    json.writeBooleanProperty("proved", clash.proved());
    json.writeStringProperty("message", clash.message());
  }

  private void remedy(Remedy remedy) {
    json.writeStringProperty("message", remedy.message());
    json.writeObjectPropertyStart("options");
    remedy.options().forEach(json::writeStringProperty);
    json.writeEndObject();
    number("objective", remedy.schedule().objective());
  }

  private void totals(@Nullable Schedule schedule) {
    Optional<Schedule> plan = Optional.ofNullable(schedule);
    number("objective", plan.map(Schedule::objective).orElse(null));
    number("travelTime", plan.map(Schedule::travelTime).orElse(null));
    number("totalTime", plan.map(Schedule::totalTime).orElse(null));
    number("distance", plan.map(Schedule::distance).orElse(null));
    number("cost", plan.map(Schedule::cost).orElse(null));
    count("vehicles", plan.map(Schedule::vehicles).orElse(null));
    number("maxSpread", plan.map(Schedule::maxSpread).orElse(null));
  }

  private void warmStart(Result.@Nullable WarmStart start) {
    if (start == null) {
      json.writeNullProperty("warmStart");
      return;
    }
    json.writeObjectPropertyStart("warmStart");
    json.writeStringProperty("source", start.source());
    number("objective", start.objective());
    number("seconds", start.seconds());
    json.writeBooleanProperty("accepted", start.accepted());
    json.writeEndObject();
  }

  private void decisions(@Nullable Schedule schedule) {
    objects("routes", schedule == null ? List.of() : schedule.routes(), this::route);
    texts("outsourced", schedule == null ? List.of() : schedule.outsourced());
  }

  private void route(TimedRoute route) {
    count("day", route.day());
    count("driver", route.driver());
    count("trip", route.trip());
    number("departure", route.departure());
    number("return", route.returnTime());
    number("load", route.load());
    number("distance", route.distance());
    number("travelTime", route.travelTime());
    objects("stops", route.stops(), this::stop);
  }

  private void stop(TimedStop stop) {
    json.writeStringProperty("customer", stop.customer());
    number("arrival", stop.arrival());
    number("start", stop.start());
    number("departure", stop.departure());
  }

  private void progress(Progress progress) {
    number("seconds", progress.seconds());
    json.writeStringProperty("phase", progress.phase());
    number("objective", progress.objective());
    number("lowerBound", progress.lowerBound());
  }

  private void violation(Violation violation) {
    json.writeStringProperty("rule", Words.of(violation.rule()));
    json.writeStringProperty("customer", violation.customer());
    count("day", violation.day());
    count("driver", violation.driver());
    number("amount", violation.amount());
    json.writeStringProperty("message", violation.message());
  }

  private <T> void objects(String name, List<T> items, Consumer<T> fields) {
    json.writeArrayPropertyStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.accept(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void texts(String name, List<String> items) {
    json.writeArrayPropertyStart(name);
    items.forEach(json::writeString);
    json.writeEndArray();
  }

  /** JSON has no infinity, which is the time of a route over a missing road. */
  private void number(String name, @Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      json.writeNullProperty(name);
    } else {
      json.writeNumberProperty(name, value.doubleValue());
    }
  }

  private void count(String name, @Nullable Integer value) {
    if (value == null) {
      json.writeNullProperty(name);
    } else {
      json.writeNumberProperty(name, value.intValue());
    }
  }

  /** Indents without a mapper, which takes longer to start than a plan takes to write. */
  private static final class Indented extends ObjectWriteContext.Base {
    @Override
    public PrettyPrinter getPrettyPrinter() {
      DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectNameValueSpacing(Separators.Spacing.AFTER)
              .withObjectEmptySeparator("")
              .withArrayEmptySeparator("");
      return new DefaultPrettyPrinter(separators)
          .withObjectIndenter(indenter)
          .withArrayIndenter(indenter);
    }
  }
}
