package org.coilsmith.ide.core.api;

import java.nio.file.Path;
import java.util.Optional;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.result.Scene;

/**
 * The surfaces and regions of the design being edited.
 *
 * @param axis the direction of B0
 */
public record Preview(String label, Optional<Path> design, Scene scene, Axis axis)
    implements Shown {}
