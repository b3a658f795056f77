package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.io.plan.StoredPlan;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans that release 1.0 stored for a list must fit that list as it is read today. */
class StoredIdsTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "rota.csv", "rota.xlsx"})
  void aPlanOfNamesFitsTheListWithIds(String name) {
    String list = "Store ID,Name,x,y/,Depot,0,0/S1,Ann,1,0/S2,Bob,2,0";
    Instance earlier = read(list, Map.of("ignore-columns", "Store ID"));
    Path file = folder.resolve(name);
    PlanFiles.write(
        file,
        ConTdvrp.check(earlier, new Plan(List.of(new Route(1, 1, List.of("Bob", "Ann"))))),
        earlier,
        InstanceOptions.NONE);
    Instance today = read(list, Map.of());
    StoredPlan stored = PlanFiles.read(file);
    for (Plan plan : List.of(stored.plan(today, notices::add), stored.start(today, notices::add))) {
      assertThat(plan.routes().get(0).stops()).containsExactly("S2", "S1");
      assertThat(ConTdvrp.check(today, plan).violations()).isEmpty();
    }
    assertThat(notices).hasSize(2).allMatch(notice -> notice.contains("'Bob' is read as 'S2'"));
  }

  @Test
  void anIdGoesBeforeANameAndASharedNameFitsNobody() {
    Instance instance = read("id,name,x,y/depot,,0,0/A,B,1,0/B,Cy,2,0/C,Cy,3,0/D,Di,4,0", Map.of());
    Path file =
        Samples.save(
            folder,
            "plan.json",
            "{'routes':[{'day':1,'driver':1,'stops':['B','Cy']}],'outsourced':['Di']}"
                .replace('\'', '"'));
    assertThat(ConTdvrp.readPlan(file, instance))
        .isEqualTo(new Plan(List.of(new Route(1, 1, List.of("B", "Cy"))), List.of("D")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Name,Branch code,x,y/Depot,N,0,0/Ann,S,1,0/Bob,S,2,0 | Ann Bob
    Name,Patient ID,x,y/Depot,0,0,0/Ann,7,1,0/Bob,,2,0 | Ann Bob
    Name,Site ID,x,y,day/Depot,,0,0,/Ann,7,1,0,Mon/Ann,,,,Tue | Ann
    Client,Name,Store ID,x,y/depot,,,0,0/1,Ann,S1,1,0/2,Bob,S2,2,0 | 1 2
    Code,Customer ref,x,y/depot,,0,0/1,R1,1,0/2,R2,2,0 | 1 2
    Nom,Name,x,y/,Depot,0,0/Anne,Ann,1,0 | Ann
          Code,Num,x,y/depot,,0,0/1,8,1,0/2,9,2,0 | 1 2
    No,Customer ref,x,y,day/0,depot,0,0,/1,R1,1,0,Mon/2,R1,1,0,Tue | R1
    """)
  void theColumnThatGaveTheIdsKeepsThemUnlessItMisleads(String list, String ids) {
    assertThat(read(list, Map.of()).customers())
        .extracting(Customer::id)
        .containsExactly(ids.split(" "));
  }

  private Instance read(String list, Map<String, String> options) {
    return ConTdvrp.read(Samples.save(folder, "list.csv", list.replace('/', '\n')), options);
  }
}
