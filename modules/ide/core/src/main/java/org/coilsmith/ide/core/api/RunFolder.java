package org.coilsmith.ide.core.api;

import java.nio.file.Path;

/**
 * A stored run, in the lookup of its node. An action whose constructor takes one, or a list of
 * them, is enabled by the selection in the Projects window.
 */
public record RunFolder(Path path) {}
