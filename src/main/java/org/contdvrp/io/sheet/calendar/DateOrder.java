package org.contdvrp.io.sheet.calendar;

/** How to read a date such as 04/01/2027. */
public enum DateOrder {
  /** The day comes first. */
  DMY,
  /** The month comes first. */
  MDY
}
