package org.coilsmith.cli.spi;

import java.util.concurrent.Callable;
import org.coilsmith.api.io.InputException;

/** A command of {@code coilsmith}. Register it with {@code @ServiceProvider}. */
public interface Subcommand {
  /** The word that selects it. */
  String name();

  /**
   * A fresh command, annotated for picocli, whose result is an exit code of {@link Terminal}. An
   * {@link InputException} from it becomes one message and {@link Terminal#BAD_INPUT}.
   */
  Callable<Integer> create(Terminal terminal);
}
