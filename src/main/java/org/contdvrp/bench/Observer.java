package org.contdvrp.bench;

import java.util.function.Function;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;

/** Follows a series of runs, and can end it. */
public interface Observer {
  /** Runs a method of the library, which the label describes, under the observer's eyes. */
  Result watch(String label, Settings settings, Function<Settings, Result> method);

  /** Hears something that the user may want to know. */
  void notice(String message);

  /** Hears that a file or a run has failed, and returns the reason in a user's words. */
  String failed(String label, Throwable failure);

  /** Returns whether no further run should start. */
  boolean cancelled();
}
