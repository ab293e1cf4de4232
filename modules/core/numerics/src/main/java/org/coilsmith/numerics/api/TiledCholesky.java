package org.coilsmith.numerics.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.numerics.Backend;
import org.coilsmith.numerics.Backends;

/**
 * A matrix too large to keep twice, known only through the tiles of its Cholesky factor.
 *
 * <p>Tile [i][j], for j ≤ i, is overwritten band by band, so that Q = L L':
 *
 * <pre>
 * Lᵢⱼ = (Qᵢⱼ − Σ Lᵢₖ Lⱼₖ') Lⱼⱼ'⁻¹,  over k &lt; j
 * Lᵢᵢ Lᵢᵢ' = Qᵢᵢ − Σ Lᵢₖ Lᵢₖ',  over k &lt; i
 * </pre>
 */
final class TiledCholesky implements QuadraticForm, Whitening {
  private final int size;
  private final int tile;
  private final Matrix[][] tiles;
  private final Backend backend = Backends.forWork(Double.POSITIVE_INFINITY);

  TiledCholesky(int size, int tile, Matrix[][] tiles, Progress progress) {
    this.size = size;
    this.tile = tile;
    this.tiles = tiles;
    progress.stage("Factorising");
    for (int i = 0; i < tiles.length; i++) {
      progress.fraction(Math.pow((double) i / tiles.length, 3));
      divide(tiles[i], i, progress);
      for (int k = 0; k < i; k++) {
        backend.subtractProduct(tiles[i][k], tiles[i][k], tiles[i][i]);
      }
      backend.factor(tiles[i][i]);
      int n = tiles[i][i].rows();
      for (int row = 0; row < n; row++) {
        Arrays.fill(tiles[i][i].data(), row * n + row + 1, (row + 1) * n, 0);
      }
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double[] times(double[] x) {
    double[][] u = split(whiten(x));
    double[][] result = split(new double[size]);
    for (int i = 0; i < tiles.length; i++) {
      for (int j = 0; j <= i; j++) {
        Vectors.addScaled(result[i], 1, tiles[i][j].times(u[j]));
      }
    }
    return Vectors.concat(List.of(result));
  }

  @Override
  public double value(double[] x) {
    double[] u = whiten(x);
    return Vectors.dot(u, u);
  }

  @Override
  public Matrix dense() {
    TooLargeException.require(20.0 * size * size);
    Matrix lower = Matrix.zeros(size, size);
    for (int row = 0; row < size; row++) {
      for (int j = 0; j <= row / tile; j++) {
        double[] part = tiles[row / tile][j].row(row % tile);
        System.arraycopy(part, 0, lower.data(), row * size + j * tile, part.length);
      }
    }
    return lower.rowGram();
  }

  @Override
  public Whitening whitening(Progress progress) {
    return this;
  }

  @Override
  public double[] whiten(double[] x) {
    double[][] parts = split(x);
    double[][] result = split(new double[size]);
    for (int i = 0; i < tiles.length; i++) {
      for (int j = 0; j <= i; j++) {
        Vectors.addScaled(result[j], 1, tiles[i][j].transposeTimes(parts[i]));
      }
    }
    return Vectors.concat(List.of(result));
  }

  @Override
  public double[] unwhiten(double[] u) {
    double[][] parts = split(u);
    for (int i = tiles.length - 1; i >= 0; i--) {
      parts[i] = new Cholesky(tiles[i][i]).unwhiten(parts[i]);
      for (int j = 0; j < i; j++) {
        Vectors.addScaled(parts[j], -1, tiles[i][j].transposeTimes(parts[i]));
      }
    }
    return Vectors.concat(List.of(parts));
  }

  @Override
  public double[] whitenRow(double[] row) {
    double[][] parts = split(row);
    for (int i = 0; i < tiles.length; i++) {
      for (int j = 0; j < i; j++) {
        Vectors.addScaled(parts[i], -1, tiles[i][j].times(parts[j]));
      }
      parts[i] = new Cholesky(tiles[i][i]).whitenRow(parts[i]);
    }
    return Vectors.concat(List.of(parts));
  }

  @Override
  public Matrix whitenRows(Matrix rows) {
    Matrix result = Matrix.zeros(rows.rows(), size);
    if (rows.rows() == 0) {
      return result;
    }
    Matrix[] band = new Matrix[tiles.length];
    for (int j = 0; j < band.length; j++) {
      int width = tiles[j][j].rows();
      band[j] = Matrix.zeros(rows.rows(), width);
      for (int row = 0; row < rows.rows(); row++) {
        System.arraycopy(rows.data(), row * size + j * tile, band[j].data(), row * width, width);
      }
    }
    divide(band, band.length, Progress.NONE);
    for (int j = 0; j < band.length; j++) {
      int width = band[j].columns();
      for (int row = 0; row < rows.rows(); row++) {
        System.arraycopy(band[j].data(), row * width, result.data(), row * size + j * tile, width);
      }
    }
    return result;
  }

  /** Multiplies the first tiles of a band by L'^-1, in place. */
  private void divide(Matrix[] band, int count, Progress progress) {
    for (int j = 0; j < count; j++) {
      for (int k = 0; k < j; k++) {
        progress.checkCancelled();
        backend.subtractProduct(band[k], tiles[j][k], band[j]);
      }
      backend.divideRows(tiles[j][j], band[j]);
    }
  }

  private double[][] split(double[] x) {
    return IntStream.range(0, tiles.length)
        .mapToObj(i -> Arrays.copyOfRange(x, i * tile, Math.min(size, (i + 1) * tile)))
        .toArray(double[][]::new);
  }
}
