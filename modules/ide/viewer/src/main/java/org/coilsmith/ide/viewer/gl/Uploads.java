package org.coilsmith.ide.viewer.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.coilsmith.ide.viewer.scene.Batch;

/** The batches that are on the graphics card. Each is sent once, when it is first drawn. */
final class Uploads {
  /** A vertex array, and its buffers of vertices and of indices. */
  private record Names(int[] array, int[] buffers) {}

  private final IdentityHashMap<Batch, Names> names = new IdentityHashMap<>();

  void bind(GL3 gl, Batch batch) {
    gl.glBindVertexArray(names.computeIfAbsent(batch, unused -> send(gl, batch)).array[0]);
  }

  void keepOnly(GL3 gl, List<Batch> wanted) {
    Set<Batch> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(wanted);
    names.forEach(
        (batch, own) -> {
          if (!kept.contains(batch)) {
            gl.glDeleteVertexArrays(1, own.array, 0);
            gl.glDeleteBuffers(2, own.buffers, 0);
          }
        });
    names.keySet().retainAll(kept);
  }

  private static Names send(GL3 gl, Batch batch) {
    Names own = new Names(new int[1], new int[2]);
    gl.glGenVertexArrays(1, own.array, 0);
    gl.glBindVertexArray(own.array[0]);
    gl.glGenBuffers(2, own.buffers, 0);
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, own.buffers[0]);
    gl.glBufferData(
        GL.GL_ARRAY_BUFFER,
        (long) Float.BYTES * batch.vertices().length,
        java.nio.FloatBuffer.wrap(batch.vertices()),
        GL.GL_STATIC_DRAW);
    gl.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, own.buffers[1]);
    gl.glBufferData(
        GL.GL_ELEMENT_ARRAY_BUFFER,
        (long) Integer.BYTES * batch.indices().length,
        java.nio.IntBuffer.wrap(batch.indices()),
        GL.GL_STATIC_DRAW);
    for (int attribute = 0; attribute < Program.ATTRIBUTES.size(); attribute++) {
      gl.glEnableVertexAttribArray(attribute);
      gl.glVertexAttribPointer(
          attribute,
          attribute < 2 ? 3 : 1,
          GL.GL_FLOAT,
          false,
          Batch.STRIDE * Float.BYTES,
          3L * Float.BYTES * attribute);
    }
    return own;
  }
}
