package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.Optional;
import org.coilsmith.api.result.Run;

/**
 * A run in memory.
 *
 * @param folder where it is stored, which {@link StoredRuns#open} takes; empty while a slider is
 *     tuning
 */
public record OpenRun(String label, Optional<Path> design, Optional<Path> folder, Run run)
    implements Shown {}
