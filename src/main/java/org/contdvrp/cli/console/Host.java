package org.contdvrp.cli.console;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * What a command may know of the process around it.
 *
 * @param terminal whether standard error is a terminal
 * @param debug whether failures show their stack traces
 * @param uptime the seconds since the program started
 * @param onInterrupt arranges that Ctrl-C runs the given action and no longer ends the process
 */
public record Host(
    boolean terminal, boolean debug, DoubleSupplier uptime, Consumer<Runnable> onInterrupt) {}
