package org.coilsmith.api.coil;

/**
 * How a coil delivers the wanted field.
 *
 * @param current in A
 * @param offset the uniform field left over the targets that allow one, in T
 * @param efficiency the first target's strength for each ampere, such as T/m/A; NaN if it has none
 */
public record Drive(double current, double offset, double efficiency) {}
