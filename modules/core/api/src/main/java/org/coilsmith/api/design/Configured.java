package org.coilsmith.api.design;

import org.coilsmith.spi.Extension;

/** An extension that a design has chosen, with the values given for it. */
public record Configured<E extends Extension>(E extension, Settings settings) {}
