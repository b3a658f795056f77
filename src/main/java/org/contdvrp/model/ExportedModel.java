package org.contdvrp.model;

import org.jspecify.annotations.Nullable;

/**
 * The files for another solver.
 *
 * @param model the text of the model, whose optimum is the instance's
 * @param start the text of a solution of that model; null if none was asked for, or none was found
 * @param result the plan that the start holds, the bound of a tightened model, and any notes
 */
public record ExportedModel(String model, @Nullable String start, Result result) {}
