package org.contdvrp.cli;

import java.util.List;

/**
 * What a command accepts.
 *
 * @param name the word that picks it
 * @param operands its positional arguments; a last one that ends in "..." may repeat, and one in
 *     brackets may be left out
 * @param purpose what it does, in a line
 * @param sections its options, grouped for the help
 * @param examples command lines, without the program's name; the overview shows the first
 */
record Usage(
    String name,
    List<String> operands,
    String purpose,
    List<Section> sections,
    List<String> examples) {
  /** Options under a heading. */
  record Section(String title, List<Flag> flags) {
    Section(String title, Flag... flags) {
      this(title, List.of(flags));
    }
  }

  List<Flag> flags() {
    return sections.stream().flatMap(section -> section.flags().stream()).toList();
  }

  /** Returns the name with the operands, such as "check FILE PLAN". */
  String synopsis() {
    return (name + " " + String.join(" ", operands)).strip();
  }

  boolean lastOperandRepeats() {
    return !operands.isEmpty() && operands.get(operands.size() - 1).contains("...");
  }
}
