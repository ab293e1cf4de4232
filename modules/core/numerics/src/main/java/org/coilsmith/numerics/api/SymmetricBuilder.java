package org.coilsmith.numerics.api;

import org.coilsmith.numerics.Backends;

/**
 * Collects a dense positive definite matrix row by row. A large one is kept as the tiles of its
 * lower triangle and factored in place, which takes a sixth of the memory.
 */
public final class SymmetricBuilder {
  /** Up to this size, 200 MB, the matrix is kept beside its factor, for solvers that need both. */
  private static final int LARGEST_WHOLE = 5000;

  /** The edge of a tile. Larger ones multiply faster, but waste more above the diagonal. */
  private static final int TILE = 1536;

  private final int size;
  private final int tile;
  private final Matrix[][] tiles;

  /**
   * Makes room for the matrix.
   *
   * @throws TooLargeException if there is none
   */
  public SymmetricBuilder(int size) {
    this(size, size <= LARGEST_WHOLE ? Math.max(1, size) : TILE);
  }

  SymmetricBuilder(int size, int tile) {
    TooLargeException.require(4.0 * size * (size + 3.0 * tile));
    this.size = size;
    this.tile = tile;
    this.tiles = new Matrix[(size + tile - 1) / tile][];
    for (int i = 0; i < tiles.length; i++) {
      int rows = Math.min(tile, size - i * tile);
      tiles[i] = new Matrix[i + 1];
      for (int j = 0; j <= i; j++) {
        tiles[i][j] = Matrix.zeros(rows, j == i ? rows : tile);
      }
    }
  }

  /** Sets a row up to its diagonal; later values are ignored. Threads may set different rows. */
  public void setRow(int row, double[] values) {
    Matrix[] band = tiles[row / tile];
    for (int j = 0; j < band.length; j++) {
      int width = band[j].columns();
      System.arraycopy(
          values,
          j * tile,
          band[j].data(),
          row % tile * width,
          Math.min(width, row + 1 - j * tile));
    }
  }

  /** The form. The builder may not be used again. */
  public QuadraticForm build(Progress progress) {
    if (tiles.length > 1) {
      return new TiledCholesky(size, tile, tiles, progress);
    }
    return QuadraticForm.of(size == 0 ? Matrix.zeros(0, 0) : mirrored(tiles[0][0]));
  }

  private static Matrix mirrored(Matrix lower) {
    Backends.mirrorLower(lower);
    return lower;
  }
}
