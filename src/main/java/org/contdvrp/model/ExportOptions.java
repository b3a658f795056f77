package org.contdvrp.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to write for another solver.
 *
 * @param formulation the model
 * @param format the format of its file
 * @param tighten whether to add bounds, and leave out what only plans dearer than the start can use
 * @param start the format of the start file; null for no such file
 */
public record ExportOptions(
    Formulation formulation, ModelFormat format, boolean tighten, @Nullable StartFormat start) {
  /** Requires a formulation and a format. */
  public ExportOptions {
    Objects.requireNonNull(formulation, "formulation");
    Objects.requireNonNull(format, "format");
  }
}
