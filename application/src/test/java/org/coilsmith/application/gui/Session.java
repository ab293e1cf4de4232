package org.coilsmith.application.gui;

/** What a user does between starting the IDE and leaving it. It runs inside the IDE. */
interface Session {
  /** Works the IDE, and throws if it is not as expected. */
  void run() throws Exception;

  /** What follows once success has been reported. */
  default void leave() throws Exception {
    Ui.menu("File", "Exit");
  }
}
