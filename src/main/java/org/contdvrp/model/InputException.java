package org.contdvrp.model;

/** Input that cannot be used. The message is for the user: it names the cause and the remedy. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception with the fault behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
