package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInstanceTest {
  /** Uses what the tiny instances lack: names, labels and the globe. */
  static final String CARE =
      """
      { "formatVersion": 1 , "name": "care" , "days": 2 ,
        "rules": { "shiftEnd": 480 , "maxSpread": null , "maxTrips": null , "objective": "vehicles,distance" },
        "labels": { "dayStart": "07:30" , "days": [ "Mon" , "Tue" ], "drivers": [ "Zoë" ] },
        "depot": { "x": -1.5 , "y": 53.8 },
        "customers": [
          { "id": "007" , "name": "A \\"B\\"\\n<c>" , "x": -1.6 , "y": 53.7 , "driver": 1 , "carrierPrice": 0 ,
            "visits": [ { "day": 2 , "demand": 1 , "serviceTime": 30 , "opens": 60 , "closes": 90 } ] } ],
        "distances": { "type": "great-circle" },
        "traffic": { "type": "speeds" , "roadClasses": [ [ 0 , 0 ], [ 0 , 0 ] ],
          "profiles": [ [ { "starts": [ 0 , 90 ], "speeds": [ 0.4 , 0.6 ] } ] ] } }
      """;

  static final String MATRICES =
      """
      { "customers": [ { "id": 1 , "visits": [ { "day": 1 } ] } ],
        "distances": { "type": "matrix" , "geographic": true , "matrix": [ [ 0 , 2 ], [ null , 0 ] ] },
        "traffic": { "type": "road-times" , "starts": [ 0 ], "times": [ [ [ 0 , 3 ], [ 4 , 0 ] ] ] } }
      """;

  @TempDir Path folder;

  @Test
  void tinyInstancesReadBackAndFitTheSchema() throws IOException {
    Schema schema = schema();
    List<Feature[]> mixes = new ArrayList<>(List.of(new Feature[0], Feature.values()));
    Arrays.stream(Feature.values()).forEach(one -> mixes.add(new Feature[] {one}));
    int seed = 0;
    for (Feature[] mix : mixes) {
      for (int round = 0; round < 10; round++) {
        Instance instance = TinyInstances.random(seed++, 4, mix);
        String text = InstanceFormat.JSON.text(instance);
        assertThat(Samples.read(folder, text)).isEqualTo(instance);
        assertThat(schema.validate(text, InputFormat.JSON)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.JSON", "a.json.gz"})
  void namesLabelsAndMissingLocationsReadBack(String name) throws IOException {
    for (String text : List.of(CARE, MATRICES)) {
      assertThat(schema().validate(text, InputFormat.JSON)).isEmpty();
      Instance instance = Samples.read(folder, text);
      ConTdvrp.write(folder.resolve(name), instance);
      assertThat(ConTdvrp.read(folder.resolve(name))).isEqualTo(instance);
      assertThat(Files.readAllBytes(folder.resolve(name))[0] == '{')
          .isEqualTo(!name.endsWith(".gz"));
    }
  }

  @Test
  void fieldsMeanWhatTheySay() {
    Instance care = Samples.read(folder, CARE);
    assertThat(care.customers())
        .containsExactly(
            new Customer(
                "007",
                "A \"B\"\n<c>",
                new Location(-1.6, 53.7),
                List.of(new Visit(2, 1, 30, new TimeWindow(60, 90))),
                1,
                0.0));
    assertThat(care.rules())
        .isEqualTo(
            Rules.builder()
                .shiftEnd(480)
                .maxTrips(Rules.UNLIMITED)
                .objective(Objective.VEHICLES_DISTANCE)
                .build());
    assertThat(care.labels())
        .isEqualTo(new Labels(LocalTime.of(7, 30), List.of("Mon", "Tue"), List.of("Zoë")));
    assertThat(Samples.read(folder, MATRICES).distances())
        .isEqualTo(
            new Distances.Explicit(
                Matrix.of(new double[][] {{0, 2}, {Double.POSITIVE_INFINITY, 0}}), true));
  }

  @Test
  void optionsWorkAsOnTheFileThatWasConverted() {
    Path vrplib = Samples.save(folder, "week.vrp", Samples.WEEK);
    Path json = folder.resolve("week.json");
    ConTdvrp.write(json, ConTdvrp.read(vrplib));
    Map<String, String> options = Map.of("shift", "60", "profile", "p3", "first", "2");
    assertThat(ConTdvrp.read(json, options)).isEqualTo(ConTdvrp.read(vrplib, options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "formatVersion": 1 | "formatVersion": 2, "new": 0 | true | use a newer contdvrp
          "maxSpread" | "maxSpred" | true | rules has an unknown field 'maxSpred'
          "demand": 1 | "demand": -1 | true | customers[0].visits[0].demand must be 0 or more
          "demand": 1 | "demand": "NaN" | true | demand must be a number
          "demand": 1 | "demand": 1e13 | true | no larger than 1e12
          "id": "007" , | '' | true | customers[0].id is missing
          "days": 2 | "days": 367 | true | days must be a whole number from 1 to 366
          0.4 | 0 | true | speeds[0] must be above 0
          great-circle | globe | true | distances.type must be
          07:30 | 25:00 | true | labels.dayStart must be a time of day
          "day": 2 | "day": 3 | false | visits[0].day must be a whole number from 1 to 2
          "y": 53.7 | "y": 91 | true | customers[0].y must be a latitude
          "closes": 90 | "closes": 9 | false | visits[0]: a window must not close before it opens
          [ 0 , 0 ] ] | [ 0 ] ] | false | roadClasses[1] has 1 items, but needs 2
          [ 0 , 0 ] ] | [ 1 , 0 ] ] | false | has no speed profile
          """)
  void aFaultIsNamed(String good, String bad, boolean schemaSeesIt, String message)
      throws IOException {
    String text = CARE.replace(good, bad);
    assertThatThrownBy(() -> Samples.read(folder, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample.vrp", message);
    assertThat(schema().validate(text, InputFormat.JSON).isEmpty()).isNotEqualTo(schemaSeesIt);
  }

  @Test
  void aWholeNumberIsAnIdHoweverItIsWritten() {
    for (String id : List.of("100.0", "1e2")) {
      Instance instance = Samples.read(folder, MATRICES.replace("\"id\": 1", "\"id\": " + id));
      assertThat(instance.customers().get(0).id()).isEqualTo("100");
    }
  }

  /**
   * Changes or drops each value in turn. Only the reader can hold two values against each other.
   */
  @Test
  void theReaderAndTheSchemaAgree() throws IOException {
    Schema schema = schema();
    Pattern value =
        Pattern.compile("(\"\\w+\": )?+(\"[^\"]*\"(?=\\s)|null|true|-?\\d[\\d.]*+)( ,)?");
    List<String> others =
        List.of(
            "null",
            "0",
            "1.0",
            "1.5",
            "-1",
            "400",
            "4294967295",
            "1e15",
            "\"inf\"",
            "\" \"",
            "\"1\"",
            "true",
            "[]",
            "{}");
    String crossed =
        ".*(needs \\d|each of|every day|from 1 to [12],|before it opens|no speed profile|needs driver|two visits|per period|later than).*";
    for (String sample :
        List.of(
            CARE,
            MATRICES,
            InstanceFormat.JSON.text(TinyInstances.random(1, 1, Feature.values())))) {
      for (MatchResult at : value.matcher(sample).results().toList()) {
        List<String> texts = new ArrayList<>();
        others.forEach(
            other ->
                texts.add(sample.substring(0, at.start(2)) + other + sample.substring(at.end(2))));
        if (at.group(3) != null) {
          texts.add(sample.substring(0, at.start()) + sample.substring(at.end()));
        }
        for (String text : texts) {
          Throwable fault = catchThrowable(() -> Samples.read(folder, text));
          if (fault == null
              || !String.valueOf(fault.getMessage()).matches(crossed + "|.*not valid JSON.*")) {
            assertThat(schema.validate(text, InputFormat.JSON).isEmpty())
                .as("%s in %s", fault, text)
                .isEqualTo(fault == null);
          }
        }
      }
    }
  }

  @Test
  void refusesWhatIsCutDeepLongOrAPlan() {
    assertThatThrownBy(() -> Samples.read(folder, CARE.substring(0, 300)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> Samples.read(folder, "{\"a\":".repeat(100_000)))
        .hasMessageContaining("deeper than 64");
    assertThatThrownBy(
            () -> Samples.read(folder, "{\"customers\": [" + "0,".repeat(100_001) + "]}"))
        .hasMessageContaining("limit of 100000");
    assertThatThrownBy(() -> Samples.read(folder, "{\"routes\": []}"))
        .hasMessageContaining("holds a plan");
  }

  @Test
  void anotherExtensionIsRefusedWithTheRemedy() {
    Instance care = Samples.read(folder, CARE);
    for (String name : List.of("care.vrp", "care.csv")) {
      assertThatThrownBy(() -> ConTdvrp.write(folder.resolve(name), care))
          .hasMessageContaining(".json");
      assertThat(folder.resolve(name)).doesNotExist();
    }
  }

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Path.of("docs/instance.schema.json")), InputFormat.JSON);
  }
}
