/**
 * The design file as values. An extension declares each {@link Parameter} once; validation, the
 * IDE's form, completion and the reference page all follow from that.
 */
@NullMarked
package org.coilsmith.api.design;

import org.jspecify.annotations.NullMarked;
