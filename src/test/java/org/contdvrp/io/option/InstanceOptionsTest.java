package org.contdvrp.io.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.Samples;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceOptionsTest {
  private static final String OPEN_WEEK =
      Samples.WEEK.replace("DISTANCE: 40", "DISTANCE: 1e+07").replace("MAX_SPREAD: 5\n", "");

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "profile|1,0", "profile|1,,2", "profile|p9", "profile|''", "horizon|0", "horizon|Infinity",
            "max-spread|-1", "max-spread|NaN",
        "first|0", "first|1.5", "departures|late", "vehicles|1e10", "round|up", "objective|joy",
            "capacity|5d", "shift|0"
      })
  void aBadValueNamesItsFlag(String name, String value) {
    assertThatThrownBy(() -> read(Samples.WEEK, Map.of(name, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--" + name);
  }

  @Test
  void everyOptionIsApplied() {
    JavaClass options =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackagesOf(Option.class)
            .get(Option.class);
    assertThat(options.getFields())
        .filteredOn(field -> field.getRawType().equals(options))
        .hasSameSizeAs(Option.ALL)
        .filteredOn(
            field ->
                field.getAccessesToSelf().stream()
                    .allMatch(access -> access.getOriginOwner().equals(options)))
        .as("options that nothing reads, and that so do nothing; see OptionOverrides.rules")
        .isEmpty();
  }

  @Test
  void optionsGoBeforeTheFileAndTheFallback() {
    InstanceOptions recorded =
        InstanceOptions.of(Map.of("max-spread", "2", "shift", "60", "capacity", "7", "first", "2"));
    InstanceOptions given =
        InstanceOptions.of(
            Map.of(
                "max-spread",
                "none",
                "vehicles",
                "3",
                "departures",
                "Flexible",
                "objective",
                "vehicles,distance",
                "round",
                "trunc1"));
    Instance instance = read(Samples.WEEK, given.orElse(recorded).asMap());
    assertThat(instance.rules())
        .isEqualTo(
            Rules.builder()
                .capacity(7)
                .shiftEnd(60)
                .vehicles(3)
                .departures(Departures.FLEXIBLE)
                .objective(Objective.VEHICLES_DISTANCE)
                .build());
    assertThat(instance.customers()).extracting(Customer::id).containsExactly("1", "2");
    assertThat(instance.distances()).isEqualTo(new Distances.Euclidean(Distances.Rounding.TRUNC1));
  }

  @Test
  void theHorizonIsTheOptionOrTheShiftEndOr200() {
    assertThat(read(Samples.WEEK, Map.of("profile", "P2", "horizon", "10")).traffic())
        .isEqualTo(Traffic.of(SpeedProfile.named("p2", 10)));
    assertThat(read(Samples.WEEK, Map.of("profile", "1.2,0.8,1,.8, 1.2")).traffic())
        .isEqualTo(Traffic.of(SpeedProfile.named("p2", 40)));
    assertThat(notices).isEmpty();
    assertThat(read(Samples.WEEK, Map.of("profile", "p2", "shift", "none")).traffic())
        .isEqualTo(Traffic.of(SpeedProfile.named("p2", 200)));
    assertThat(notices).singleElement().asString().contains("--horizon");
  }

  @Test
  void noticesComeOnlyWhereTheyMatter() {
    read(OPEN_WEEK, Map.of("max-spread", "none", "profile", "constant"));
    read(Samples.DAY, Map.of("round", "none"));
    assertThat(notices).isEmpty();
    read(OPEN_WEEK, Map.of());
    read(Samples.DAY + "MAX_SPRED: 3", Map.of());
    assertThat(notices)
        .satisfiesExactly(
            notice -> assertThat(notice).contains("--max-spread"),
            notice -> assertThat(notice).contains("line 22", "MAX_SPRED"),
            notice -> assertThat(notice).contains("--round"));
  }

  @Test
  void aProfileFileHoldsOneLineOrOnePerDay() {
    SpeedProfile first = SpeedProfile.equalPeriods(40, List.of(1.5, 0.5));
    assertThat(traffic("# all days\n1.5 0.5\n")).isEqualTo(Traffic.of(first));
    assertThat(traffic("1,5;0,5\n\n1\n"))
        .isEqualTo(
            new Traffic.Speeds(List.of(List.of(first), List.of(SpeedProfile.CONSTANT)), null));
    assertThat(traffic("sep=,\n\"1.5\",\"0.5\"\n,,\n")).isEqualTo(Traffic.of(first));
    for (String emptied :
        List.of("1,2,\n1,3,", "1,2,3\n1,2,", "\t1\t2", "1\t\t2", "1\t2\t", ";1;2")) {
      assertThatThrownBy(() -> traffic(emptied)).hasMessageContaining("a speed is empty");
    }
    assertThatThrownBy(() -> traffic("#N/A,1\n1,1")).hasMessageContaining("not '#N/A'");
    assertThatThrownBy(() -> traffic("1\n1\n1")).hasMessageContaining("too many lines");
    assertThatThrownBy(() -> traffic("1\n1,0"))
        .hasMessageContaining("line 2: a speed must be above 0");
  }

  private Traffic traffic(String profile) {
    return read(
            Samples.WEEK, Map.of("profile", Samples.save(folder, "speeds.txt", profile).toString()))
        .traffic();
  }

  private Instance read(String text, Map<String, String> options) {
    return InstanceFiles.read(
        Samples.save(folder, "sample.vrp", text), InstanceOptions.of(options), notices::add);
  }
}
