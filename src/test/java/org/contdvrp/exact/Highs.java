package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import org.contdvrp.milp.solver.Backend;

/** The HiGHS inside OR-Tools, called directly so that its own readers parse the files. */
final class Highs {
  private static final int ERROR = -1;
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;

  private Highs() {}

  /** Returns the optimum of an LP or MPS file; infinite where it has no solution. */
  static double optimum(Path file) {
    assumeTrue(Platform.isLinux() && Backend.available(), "finds HiGHS by its name on Linux");
    NativeLibrary library = NativeLibrary.getInstance("libhighs.so.1");
    Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
    try {
      call(library, "Highs_setBoolOptionValue", highs, "output_flag", 0);
      call(library, "Highs_setDoubleOptionValue", highs, "mip_rel_gap", 1e-8);
      // Its default equals the tolerance in the model's limits, and it then cuts off true plans.
      call(library, "Highs_setDoubleOptionValue", highs, "mip_feasibility_tolerance", 1e-8);
      call(library, "Highs_readModel", highs, file.toString());
      call(library, "Highs_run", highs);
      int status = call(library, "Highs_getModelStatus", highs);
      assertThat(status).isIn(OPTIMAL, INFEASIBLE);
      return status == INFEASIBLE
          ? Double.POSITIVE_INFINITY
          : library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs});
    } finally {
      library.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    }
  }

  private static int call(NativeLibrary library, String function, Object... arguments) {
    int answer = library.getFunction(function).invokeInt(arguments);
    assertThat(answer).as(function).isNotEqualTo(ERROR);
    return answer;
  }
}
