package org.coilsmith.measurements.spi;

import java.util.List;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Note;

/**
 * One component of the field of a built coil.
 *
 * @param points in metres, along the instrument's axes
 * @param field at each point, in T
 * @param current the drive that made this field, in A
 * @param ambiguity in T: the whole map may be off by any multiple of this; 0 if it is absolute
 * @param backgroundRemoved whether the field without the coil has been subtracted
 */
public record MeasuredField(
    Points points,
    double[] field,
    double current,
    double ambiguity,
    boolean backgroundRemoved,
    List<Note> notes) {}
