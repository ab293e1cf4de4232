/**
 * The extension points. Implement one in a public class with a public constructor of no arguments,
 * and register it with {@code @ServiceProvider(service = Objective.class)}. One instance serves all
 * runs and threads, so it holds no state. Bad input is an {@link
 * org.coilsmith.api.io.InputException}, usually from {@link
 * org.coilsmith.api.design.Settings#error}.
 */
@NullMarked
package org.coilsmith.spi;

import org.jspecify.annotations.NullMarked;
