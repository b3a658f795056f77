package org.contdvrp.bench.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.contdvrp.io.table.FormulaGuard;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.report.PlainText;
import org.contdvrp.report.TextTable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** The ways to write a table. CSV and JSON keep every column and full precision. */
public enum TableFormat {
  TEXT(".txt"),
  CSV(".csv"),
  MARKDOWN(".md"),
  JSON(".json");

  private static final int FORMAT_VERSION = 1;

  /** An underscore inside a word is no markup, and is common in file names. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]<>|&~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

  private final String extension;

  TableFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the format that a file's extension stands for. */
  public static Optional<TableFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.extension)).findFirst();
  }

  /** Returns the table as text that ends in a line break. */
  public <R> String write(ResultTable<R> table) {
    return switch (this) {
      case TEXT -> text(table);
      case CSV -> csv(table);
      case MARKDOWN -> markdown(table);
      case JSON -> json(table);
    };
  }

  private static <R> String text(ResultTable<R> table) {
    List<ResultColumn<R>> columns = table.filledColumns();
    TextTable text = new TextTable(column -> columns.get(column).isText());
    text.add(columns.stream().map(ResultColumn::heading).toList());
    for (R row : table.allRows()) {
      text.add(columns.stream().map(column -> column.shown(row)).toList());
    }
    return text.text()
        + footnotes(table, PlainText::of)
        + table.charts().stream().map(chart -> "\n" + chart).collect(Collectors.joining());
  }

  private static <R> String markdown(ResultTable<R> table) {
    List<ResultColumn<R>> columns = table.filledColumns();
    StringBuilder text = new StringBuilder();
    text.append(markdownRow(columns, ResultColumn::heading));
    text.append(markdownRow(columns, column -> column.isText() ? "---" : "---:"));
    for (R row : table.allRows()) {
      text.append(markdownRow(columns, column -> escape(column.shown(row))));
    }
    return text + footnotes(table, TableFormat::escape);
  }

  private static <R> String markdownRow(
      List<ResultColumn<R>> columns, Function<ResultColumn<R>, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return MARKUP.matcher(PlainText.of(text)).replaceAll("\\\\$0");
  }

  private static String footnotes(ResultTable<?> table, UnaryOperator<String> escape) {
    return table.footnotes().isEmpty()
        ? ""
        : table.footnotes().stream().map(escape).collect(Collectors.joining("\n", "\n", "\n"));
  }

  private static <R> String csv(ResultTable<R> table) {
    StringBuilder text = new StringBuilder(csvRow(table.columns(), ResultColumn::key));
    for (R row : table.allRows()) {
      text.append(csvRow(table.columns(), column -> csvCell(column.of(row))));
    }
    return text.toString();
  }

  private static <R> String csvRow(
      List<ResultColumn<R>> columns, Function<ResultColumn<R>, String> cell) {
    return CSVFormat.RFC4180.format(columns.stream().map(cell).toArray()) + "\n";
  }

  private static String csvCell(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.plain(number.doubleValue());
    }
    return value == null ? "" : FormulaGuard.add(PlainText.of(value.toString()));
  }

  private static <R> String json(ResultTable<R> table) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("formatVersion", FORMAT_VERSION);
    document.put("rows", table.rows().stream().map(row -> fields(table, row)).toList());
    if (!table.overall().isEmpty()) {
      document.put("overall", table.overall().stream().map(row -> fields(table, row)).toList());
    }
    return JsonMapper.shared()
            .writerWithDefaultPrettyPrinter()
            .with(JsonWriteFeature.ESCAPE_NON_ASCII)
            .writeValueAsString(document)
        + "\n";
  }

  private static <R> Map<String, @Nullable Object> fields(ResultTable<R> table, R row) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    table.columns().forEach(column -> fields.put(column.key(), column.of(row)));
    return fields;
  }
}
