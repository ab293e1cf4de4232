package org.coilsmith.ide.core.api;

/** Shows the manual's entry for a key of a form. Found through Lookup. */
public interface KeyHelp {
  /**
   * Opens the manual there.
   *
   * @param key dotted, from the top of the form
   * @param help the parameter's own sentence
   * @param kind the shape or kind that the key's table has chosen, or ""
   */
  void show(String key, String help, String kind);
}
