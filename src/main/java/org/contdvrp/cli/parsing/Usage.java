package org.contdvrp.cli.parsing;

import java.util.List;

/**
 * What a command accepts.
 *
 * @param name the word that picks it
 * @param operands its positional arguments; a last one that ends in "..." may repeat, and one in
 *     brackets may be left out
 * @param purpose what it does, in a line
 * @param groups its options, grouped for the help
 * @param examples command lines, without the program's name; the overview shows the first
 */
public record Usage(
    String name,
    List<String> operands,
    String purpose,
    List<Flag.Group> groups,
    List<String> examples) {
  public List<Flag> flags() {
    return groups.stream().flatMap(group -> group.flags().stream()).toList();
  }

  /** Returns the name with the operands, such as "check FILE PLAN". */
  public String synopsis() {
    return (name + " " + String.join(" ", operands)).strip();
  }

  boolean lastOperandRepeats() {
    return !operands.isEmpty() && operands.get(operands.size() - 1).contains("...");
  }
}
