package org.contdvrp.io.vrplib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Infinities;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** The headers and sections of a file, found by keyword in any order. */
final class Outline {
  private static final Pattern KEYWORD =
      Pattern.compile("\\h*+([A-Za-z][\\w-]{0,60}+)\\h*+([:=]?)");

  /** The header in which a later dialect will say so. A file without it has the first. */
  private static final String VERSION = "FORMAT_VERSION";

  private static final int NEWEST_VERSION = 1;
  private static final Set<String> HEADERS =
      Set.of(
          VERSION,
          "NAME",
          "TYPE",
          "DIMENSION",
          "NUM_DAYS",
          "CAPACITY",
          "DISTANCE",
          "MAX_SPREAD",
          "VEHICLES",
          "SERVICE_TIME",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT");
  private static final Set<String> REMARKS =
      Set.of("COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "EOF");
  private static final List<String> SECTIONS =
      List.of(
          "NODE_COORD_SECTION",
          "DEMAND_SECTION",
          "SVC_TIME_SECTION",
          "TIME_WINDOW_SECTION",
          "EDGE_WEIGHT_SECTION",
          "DISPLAY_DATA_SECTION",
          "DEPOT_SECTION");

  /** TSPLIB's other problems, and its solutions. */
  private static final Set<String> OTHER_TYPES = Set.of("SOP", "HCP", "TOUR");

  private static final int MOST_UNKNOWN_HEADERS = 100;

  private final TextFile file;
  private final Map<String, Keyword> headers = new HashMap<>();
  private final Map<String, DataSection> sections = new HashMap<>();
  private final List<String> notices = new ArrayList<>();
  private final Infinities infinities = new Infinities();
  private @Nullable DataSection open;

  private record Keyword(int line, String value) {}

  Outline(TextFile file) {
    this.file = file;
    String text = file.text();
    Matcher keyword = KEYWORD.matcher(text);
    int start = 0;
    for (int line = 1; start < text.length(); line++) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline;
      if (keyword.region(start, end).lookingAt() && isKeyword(keyword)) {
        close(start);
        take(keyword, line);
      } else if (open == null) {
        requireBlank(text.substring(start, end), line);
      }
      start = end + 1;
    }
  }

  TextFile file() {
    return file;
  }

  Infinities infinities() {
    return infinities;
  }

  /** Tells of what was passed over in the file, or read as infinite. */
  void tell(Consumer<String> listener) {
    notices.forEach(listener);
    infinities.tell(file.path(), listener);
  }

  /** The first word of TYPE, which a remark may follow. */
  String type() {
    return word("TYPE").split(" ", 2)[0];
  }

  boolean has(String key) {
    return headers.containsKey(key) || sections.containsKey(key);
  }

  /** Parses a header; the parser gets its value and its key. */
  <T> Optional<T> header(String key, BiFunction<String, String, T> parser) {
    return Optional.ofNullable(headers.get(key))
        .map(header -> file.at(header.line(), () -> parser.apply(header.value(), key)));
  }

  /** A header's value in capitals, or an empty text. */
  String word(String key) {
    return header(key, (value, name) -> value.toUpperCase(Locale.ROOT)).orElse("");
  }

  /** A fault in a header, at its line if the file has it. */
  InputException fault(String key, String message) {
    Keyword header = headers.get(key);
    return header == null ? file.fault(message) : file.fault(header.line(), message);
  }

  DataSection section(String name) {
    DataSection section = sections.get(name);
    if (section == null) {
      throw missing(name);
    }
    return section;
  }

  InputException missing(String key) {
    return file.fault(key + " is missing; add it, or check whether the file was cut short");
  }

  InputException unsupportedType() {
    return fault(
        "TYPE",
        "TYPE " + Faults.quote(type()) + " is not supported; give a TSP, an ATSP or a CVRP");
  }

  private static String key(Matcher keyword) {
    String key = keyword.group(1).toUpperCase(Locale.ROOT).replace('-', '_');
    return key.equals("SERVICE_TIME_SECTION") ? "SVC_TIME_SECTION" : key;
  }

  private static boolean isKeyword(Matcher keyword) {
    String key = key(keyword);
    return !keyword.group(2).isEmpty()
        || key.endsWith("_SECTION")
        || HEADERS.contains(key)
        || REMARKS.contains(key);
  }

  private void take(Matcher keyword, int line) {
    String key = key(keyword);
    if (key.endsWith("_SECTION")) {
      begin(new DataSection(file, key, line, keyword.end(), file.text().length()));
    } else if (HEADERS.contains(key)) {
      String value = trim(file.text().substring(keyword.end(), keyword.regionEnd()));
      Keyword earlier = headers.putIfAbsent(key, new Keyword(line, value));
      if (earlier != null && !earlier.value().equals(value)) {
        throw repeated(key, line, earlier.line());
      }
      if (key.equals(VERSION)) {
        requireKnownVersion();
      }
      if (key.equals("TYPE") && OTHER_TYPES.contains(type())) {
        throw unsupportedType();
      }
    } else if (!REMARKS.contains(key) && notices.size() < MOST_UNKNOWN_HEADERS) {
      notices.add(file.about(line, "the header " + key + " is unknown and has no effect"));
    }
  }

  /** Comes before the sections are read, since a later dialect may have others. */
  private void requireKnownVersion() {
    int version =
        header(VERSION, (text, key) -> Numbers.count(text, key, Integer.MAX_VALUE)).orElseThrow();
    if (version > NEWEST_VERSION) {
      throw file.fault(Faults.tooNew(version, NEWEST_VERSION));
    }
  }

  private void begin(DataSection section) {
    if (!SECTIONS.contains(section.name())) {
      throw section.fault("is not supported; the sections are " + String.join(", ", SECTIONS));
    }
    DataSection earlier = sections.putIfAbsent(section.name(), section);
    if (earlier != null) {
      throw repeated(section.name(), section.line(), earlier.line());
    }
    open = section;
  }

  private void close(int end) {
    if (open != null) {
      sections.put(open.name(), new DataSection(file, open.name(), open.line(), open.start(), end));
      open = null;
    }
  }

  private InputException repeated(String key, int line, int earlier) {
    return file.fault(line, key + " is also on line " + earlier + "; keep one of them");
  }

  private void requireBlank(String text, int line) {
    String content = trim(text);
    if (!content.isEmpty() && !content.startsWith("#")) {
      throw file.fault(
          line,
          "expected a VRPLIB header such as 'CAPACITY : 100' or a section name, not "
              + Faults.quote(content));
    }
  }

  private static String trim(String text) {
    return text.replaceAll("\\h", " ").strip();
  }
}
