package org.contdvrp.io.plan;

import java.nio.file.Path;
import java.util.Locale;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;

/** The forms in which a plan is written. */
public enum PlanFormat {
  /** Everything, for programs. */
  JSON(new Coverage("the JSON plan", Feature.PUBLISHED, "leave that out")),
  /** A rota as text. */
  CSV(new Coverage("a rota", Feature.PUBLISHED, "write a .json file")),
  /** A rota as a workbook. */
  XLSX(CSV.coverage),
  /** Routes and customers, for maps. */
  GEOJSON(new Coverage("GeoJSON", Feature.PUBLISHED, "write a .json file"));

  @SuppressWarnings("ImmutableEnumChecker") // Its set of features is never changed.
  private final Coverage coverage;

  PlanFormat(Coverage coverage) {
    this.coverage = coverage;
  }

  void require(Instance instance) {
    OutputFiles.requireCovered(coverage, instance);
  }

  /**
   * Picks by the extension, and JSON for any other name, such as {@code /dev/stdout}.
   *
   * @throws InputException where the extension promises a format that is not written
   */
  public static PlanFormat of(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.contains(".") ? name.substring(name.lastIndexOf('.')) : "") {
      case ".csv" -> CSV;
      case ".xlsx" -> XLSX;
      case ".geojson" -> GEOJSON;
      case ".html", ".htm" ->
          throw new InputException(
              "cannot write a plan as " + path + "; a page is written by --report");
      case ".xls", ".xlsm", ".ods", ".tsv", ".pdf", ".kml", ".gpx" ->
          throw new InputException(
              "cannot write a plan as "
                  + path
                  + "; end the name in .json, .csv, .xlsx or .geojson");
      default -> JSON;
    };
  }
}
