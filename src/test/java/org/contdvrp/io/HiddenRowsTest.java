package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HiddenRowsTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void everyKindOfWorkbookTellsOfThemOnce() throws IOException {
    Path list = hidden("list.xlsx", "id,x,y; depot,0,0; A,1,0");
    Map<String, String> options =
        Map.of(
            "roads", hidden("roads.xlsx", "from,to,length,class; depot,A,2,town").toString(),
            "road-speeds", hidden("speeds.xlsx", "from,town; 08:00,30").toString(),
            "profile", hidden("rush.xlsx", "from,factor; 08:00,0.5").toString());
    Instance instance = InstanceFiles.read(list, InstanceOptions.of(options), notices::add);
    PlanFiles.read(hidden("rota.xlsx", "Day,Driver,Customer; 1,1,A"), notices::add)
        .plan(instance, notices::add);
    assertThat(notices)
        .filteredOn(notice -> notice.contains("what is hidden is read too (row 2)"))
        .map(notice -> notice.replaceFirst(".*\\b(\\w+)\\.xlsx.*", "$1"))
        .containsExactlyInAnyOrder("list", "roads", "speeds", "rush", "rota");
  }

  private Path hidden(String name, String rows) throws IOException {
    String data = WorkbookSamples.data(rows).replaceFirst("</row><row>", "</row><row hidden='1'>");
    return SheetSamples.zip(folder.resolve(name), WorkbookSamples.parts(data));
  }
}
