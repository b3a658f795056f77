package org.contdvrp.cli.console;

/** The exit codes. */
public enum Exit {
  DONE(0, "done"),
  INTERNAL_ERROR(1, "internal error, or out of memory"),
  BAD_INPUT(2, "bad input or usage, or output that cannot be written"),
  NOT_FEASIBLE(3, "no feasible plan, or check found a broken rule"),
  INTERRUPTED(130, "interrupted; the best plan so far is printed and written");

  private final int code;
  private final String meaning;

  Exit(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  public int code() {
    return code;
  }

  public String meaning() {
    return meaning;
  }
}
