package org.coilsmith.tableformats.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.tableformats.Archives;
import org.coilsmith.tableformats.TableText;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads what MATLAB saves with -v6 and -v7, and hands -v7.3 on. */
public final class MatFiles {
  static final String OBJECT = "a table or another object: save its columns as arrays";

  private static final int HEADER_BYTES = 128;
  private static final int COMPRESSED = 15;

  private MatFiles() {}

  /** Throws some runtime exception if the file is damaged. */
  public static Workspace read(Path file, byte[] bytes) throws IOException {
    String mark = bytes.length < HEADER_BYTES ? "" : new String(bytes, 126, 2, ISO_8859_1);
    if (!mark.equals("IM") && !mark.equals("MI")) {
      throw new InputException(
          Place.of(file), "this is not a MATLAB file of version 5 or later; save it with -v7");
    }
    ByteBuffer data =
        ByteBuffer.wrap(bytes)
            .order(mark.equals("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    Workspace found = new Workspace(file, true);
    if (data.getShort(124) == 0x200) {
      HdfMatFiles.read(file, bytes, found);
      return found;
    }
    MatFile content =
        Mat5.newReader(Sources.wrap(bytes))
            .setBufferAllocator(new Heap(unpackedSize(file, bytes, data)))
            .disableSubsystemProcessing()
            .readMat();
    content.getEntries().forEach(entry -> add(entry.getName(), entry.getValue(), found));
    return found;
  }

  /** Also holds each variable to its checksum, which the library does not read. */
  private static long unpackedSize(Path file, byte[] bytes, ByteBuffer data) throws IOException {
    long size = data.capacity();
    for (int at = HEADER_BYTES; at + 8 <= data.capacity(); at += 8 + data.getInt(at + 4)) {
      int length = data.getInt(at + 4);
      if (length < 0 || length > data.capacity() - at - 8) {
        throw new EOFException();
      }
      if (data.getInt(at) == COMPRESSED) {
        try (InputStream in =
            new InflaterInputStream(new ByteArrayInputStream(bytes, at + 8, length))) {
          size += in.skip(Limits.FILE_BYTES);
        }
        Archives.checkUnpacked(file, (double) size);
      }
    }
    return size;
  }

  private static void add(String name, Array array, Workspace found) {
    int count = array.getNumElements();
    if (array instanceof Sparse) {
      found.pass(name, "sparse");
    } else if (array instanceof Matrix matrix) {
      List<Integer> shape = IntStream.of(matrix.getDimensions()).boxed().toList();
      if (matrix.isComplex()) {
        found.pass(name, "complex");
      } else {
        found.add(new Variable(name, shape, true, k -> TableText.number(matrix.getDouble(k))));
      }
    } else if (array instanceof Cell cell) {
      for (int k = 0; k < count; k++) {
        add(name + "{" + (k + 1) + "}", cell.get(k), found);
      }
    } else if (array instanceof Struct struct) {
      for (int k = 0; k < count && !struct.getFieldNames().isEmpty(); k++) {
        for (String field : struct.getFieldNames()) {
          add(name + (count > 1 ? "(" + (k + 1) + ")." : ".") + field, struct.get(field, k), found);
        }
      }
    } else {
      found.pass(name, array instanceof Char ? "text" : OBJECT);
    }
  }

  /** Gives memory that needs no closing, and no more at once than the file can fill. */
  private record Heap(long most) implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes > most) {
        throw new IllegalArgumentException("An array is larger than its file");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
