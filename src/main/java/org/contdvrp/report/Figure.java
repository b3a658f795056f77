package org.contdvrp.report;

/**
 * One line of a plan's totals.
 *
 * @param label what is measured
 * @param value the figure, with its unit
 * @param note what a reader needs to judge it; may be empty
 */
record Figure(String label, String value, String note) {
  /** Returns the value and the note as one phrase. */
  String phrase() {
    return note.isEmpty() ? value : value + " (" + note + ")";
  }
}
