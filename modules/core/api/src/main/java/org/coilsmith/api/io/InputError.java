package org.coilsmith.api.io;

import org.coilsmith.api.geometry.Points;

/**
 * One fault in the input.
 *
 * @param cause what is wrong and what to change
 * @param spots where the fault lies in space, in metres, for the 3D view; may be empty
 */
public record InputError(Place place, String cause, Points spots) {
  @Override
  public String toString() {
    return place + ": " + cause;
  }
}
