package org.coilsmith.api.result;

/** A remark for the user, such as a repair that was made. It does not change the status. */
public record Note(boolean warning, String text) implements Finding {
  public static Note info(String text) {
    return new Note(false, text);
  }

  public static Note warning(String text) {
    return new Note(true, text);
  }
}
