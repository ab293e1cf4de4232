package org.coilsmith.numerics;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/** Memory outside the heap that holds one window at a time, its rows packed together. */
final class NativeTile {
  /** In doubles. Small work then needs no second allocation, and an idle tile holds little. */
  private static final int FIRST_CAPACITY = 1 << 14;

  private DoubleBuffer buffer = allocate(FIRST_CAPACITY);

  /** Room for the window, holding whatever was there before. */
  DoubleBuffer reserve(MatrixView window) {
    int size = window.height() * window.width();
    if (size > buffer.capacity()) {
      buffer = allocate(Integer.highestOneBit(size - 1) << 1);
    }
    return buffer;
  }

  DoubleBuffer load(MatrixView window) {
    reserve(window);
    int width = window.width();
    if (width == window.stride()) {
      return buffer.put(0, window.data(), window.offset(), window.height() * width);
    }
    for (int row = 0; row < window.height(); row++) {
      buffer.put(row * width, window.data(), window.offset() + row * window.stride(), width);
    }
    return buffer;
  }

  void store(MatrixView window) {
    int width = window.width();
    for (int row = 0; row < window.height(); row++) {
      buffer.get(row * width, window.data(), window.offset() + row * window.stride(), width);
    }
  }

  private static DoubleBuffer allocate(int doubles) {
    return ByteBuffer.allocateDirect(Double.BYTES * doubles)
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer();
  }
}
