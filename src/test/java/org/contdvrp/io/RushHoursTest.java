package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RushHoursTest {
  private static final String LIST = "id,x,y,Mon,Fri\ndepot,0,0,,\na,30,0,x,x\n";

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  /** 30 km from 07:30 at 60 km/h: on Monday 15 km take until 08:00, and the rest 15 minutes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,Mon,Fri\n07:00,08:00,0.5,1\n",
        "Rush hours\n\nTime;Mon-Thu;Factor\n8:00;1;1\n6:00;0,5;1\n",
        "day,from,to,factor\nMonday,7am,8am,50%\nSat,7am,8am,10%\n",
        "from\tday 1\n00:00\t0.5\n08:00\t1\n"
      })
  void aTableSlowsTheDaysAndHoursThatItNames(String table) {
    Plan plan = new Plan(List.of(route(1), route(2)), List.of());
    assertThat(ConTdvrp.check(withTable(table), plan).routes())
        .extracting(route -> route.stops().get(0).arrival())
        .containsExactly(45.0, 30.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from,Mon,Fri/7:00,,1|line 2: the factor in column B is empty",
        "from,factor/7:00,0|line 2: the factor in column B must be above 0",
        "from,factor/7:00,40|line 2: the factor in column B multiplies --speed",
        "from,factor/7:00,1/7:00,2|line 3: the period overlaps the one on line 2",
        "from,to,factor/7:00,9:00,1/8:00,10:00,2|line 3: the period overlaps",
        "from,to,factor/11:00,1:00,1|line 2: the period must end after it starts",
        "from,Sun/7:00,0.5|names none of the instance's days",
        "from,to/7:00,8:00|line 1: a rush-hour table needs a column headed factor",
        "7:00,0.5/9:00,1|has no header row"
      })
  void aBrokenTableIsRefusedWithPlaceAndCause(String table, String message) {
    assertThatThrownBy(() -> withTable(table.replace('/', '\n')))
        .hasMessageContainingAll("rush.csv", message);
  }

  @Test
  void theShippedWeekGetsARota() {
    Instance week =
        read(
            Path.of("instances-large/home-care.csv"),
            "profile",
            "instances-large/home-care-rush-hours.csv",
            "day-start",
            "07:30",
            "shift",
            "8h",
            "max-spread",
            "30min",
            "speed",
            "35");
    assertThat(notices).isEmpty();
    Result result = ConTdvrp.solve(week, Settings.builder().threads(1).iterations(300).build());
    assertThat(result.schedule()).isNotNull();
  }

  private static Route route(int day) {
    return new Route(day, 1, List.of("a"));
  }

  private Instance withTable(String table) {
    return read(
        LIST,
        "profile",
        Samples.save(folder, "rush.csv", table).toString(),
        "day-start",
        "07:30",
        "speed",
        "60");
  }

  private Instance read(String text, String... options) {
    return read(Samples.save(folder, "week.csv", text), options);
  }

  private Instance read(Path file, String... options) {
    Map<String, String> given = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      given.put(options[at], options[at + 1]);
    }
    return InstanceFiles.read(file, InstanceOptions.of(given), notices::add);
  }
}
