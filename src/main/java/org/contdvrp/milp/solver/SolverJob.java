package org.contdvrp.milp.solver;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.jspecify.annotations.Nullable;

/**
 * One call of a back end. The listeners and {@code stopped} run on the caller's thread.
 *
 * @param model what to solve
 * @param hint a complete solution to start from, if any
 * @param seconds the time limit; may be infinite
 * @param relativeGap the gap between solution and bound at which the job is done
 * @param threads how many threads may work
 * @param seed the seed of the solver's choices
 * @param onSolution told of each better solution that the back end reports, and of the last
 * @param onBound told of values that no solution of the model is below
 * @param stopped polled often; once true, the job ends within about a second
 */
public record SolverJob(
    Model model,
    @Nullable Values hint,
    double seconds,
    double relativeGap,
    int threads,
    long seed,
    Consumer<Values> onSolution,
    DoubleConsumer onBound,
    BooleanSupplier stopped) {}
