package org.coilsmith.ide.viewer.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.util.glsl.ShaderUtil;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.ide.viewer.scene.Batch;
import org.coilsmith.ide.viewer.scene.Camera;
import org.coilsmith.ide.viewer.scene.Drawing;
import org.coilsmith.ide.viewer.scene.Style;
import org.coilsmith.pictures.api.ColourScale;

/** The one shader program, and the drawing of a frame with it. */
final class Program {
  static final List<String> ATTRIBUTES = List.of("position", "normal", "value");

  private static final int COLOURS = 256;

  /** The least radius of a tube on screen, in pixels. */
  private static final double THINNEST = 0.8;

  private final int program;
  private final int[] texture = new int[1];
  private final Map<String, Integer> uniforms = new HashMap<>();

  Program(GL3 gl) {
    program = gl.glCreateProgram();
    gl.glAttachShader(program, compile(gl, GL3.GL_VERTEX_SHADER, "scene.vert"));
    gl.glAttachShader(program, compile(gl, GL3.GL_FRAGMENT_SHADER, "scene.frag"));
    for (int i = 0; i < ATTRIBUTES.size(); i++) {
      gl.glBindAttribLocation(program, i, ATTRIBUTES.get(i));
    }
    gl.glLinkProgram(program);
    if (!ShaderUtil.isProgramStatusValid(gl, program, GL3.GL_LINK_STATUS)) {
      throw new GLException(
          "the driver refused the shaders: " + ShaderUtil.getProgramInfoLog(gl, program));
    }
    gl.glGenTextures(1, texture, 0);
    gl.glBindTexture(GL.GL_TEXTURE_2D, texture[0]);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, GL.GL_NEAREST);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MAG_FILTER, GL.GL_NEAREST);
    gl.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_WRAP_S, GL.GL_CLAMP_TO_EDGE);
  }

  void draw(GL3 gl, Frame frame, Uploads uploads) {
    float[] ground = frame.background().getRGBColorComponents(null);
    gl.glClearColor(ground[0], ground[1], ground[2], 1);
    gl.glDepthMask(true);
    gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
    gl.glEnable(GL.GL_DEPTH_TEST);
    gl.glDepthFunc(GL.GL_LEQUAL);
    gl.glEnable(GL.GL_POLYGON_OFFSET_FILL);
    gl.glBlendFunc(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA);
    gl.glUseProgram(program);
    project(gl, frame);
    // Solid things first. The see-through ones are faint, so their order among themselves is
    // unseen.
    frame.drawing().items().stream()
        .sorted(Comparator.comparing(item -> item.style().opacity() < 1))
        .forEach(
            item -> {
              style(gl, item, frame);
              uploads.bind(gl, item.batch());
              int mode =
                  switch (item.batch().kind()) {
                    case TRIANGLES -> GL.GL_TRIANGLES;
                    case LINES -> GL.GL_LINES;
                    case POINTS -> GL.GL_POINTS;
                  };
              gl.glDrawElements(mode, item.batch().indices().length, GL.GL_UNSIGNED_INT, 0);
            });
    gl.glBindVertexArray(0);
  }

  private void project(GL3 gl, Frame frame) {
    Camera camera = frame.camera();
    Bounds bounds = frame.drawing().outline().bounds();
    double pixel = camera.pixel(frame.view());
    set(gl, "focus", camera.focus());
    gl.glUniform1f(at(gl, "cutAt"), (float) frame.drawing().cutAt());
    double[] rows = Points.of(camera.right(), camera.up(), camera.toward()).coordinates();
    float[] view = new float[rows.length];
    for (int k = 0; k < rows.length; k++) {
      view[k] = (float) rows[k];
    }
    gl.glUniformMatrix3fv(at(gl, "view"), 1, true, view, 0);
    // Y is turned over, so that the pixels read back from the top down.
    set(
        gl,
        "scale",
        new Vec3(
            2 / (pixel * frame.view().width),
            -2 / (pixel * frame.view().height),
            -1 / (bounds.diagonal() + 8 * pixel)));
    gl.glUniform1f(
        at(gl, "depthShift"), (float) camera.focus().minus(bounds.centre()).dot(camera.toward()));
  }

  private void style(GL3 gl, Drawing.Item item, Frame frame) {
    Style style = item.style();
    Batch batch = item.batch();
    boolean solid = style.opacity() == 1;
    gl.glDepthMask(solid);
    if (solid) {
      gl.glDisable(GL.GL_BLEND);
    } else {
      gl.glEnable(GL.GL_BLEND);
    }
    float behind = style.finish() == Style.Finish.SHEET ? 2 : Double.isNaN(batch.radius()) ? 1 : 0;
    gl.glPolygonOffset(behind, 4 * behind);
    float[] rgb = style.colour().getRGBColorComponents(null);
    gl.glUniform4f(at(gl, "colour"), rgb[0], rgb[1], rgb[2], (float) style.opacity());
    gl.glUniform1i(at(gl, "scaled"), style.scale().isPresent() ? 1 : 0);
    gl.glUniform1i(at(gl, "disc"), batch.kind() == Batch.Kind.POINTS ? 1 : 0);
    gl.glUniform1i(at(gl, "cut"), frame.drawing().cutAway() && style.finish().cut() ? 1 : 0);
    double missing = THINNEST * frame.camera().pixel(frame.view()) - batch.radius();
    gl.glUniform1f(at(gl, "widening"), missing > 0 ? (float) missing : 0);
    gl.glPointSize(
        (float)
            (frame.density()
                * (batch.vertexCount() > 600 ? 3 : batch.vertexCount() > 150 ? 4 : 5.5)));
    set(
        gl,
        "light",
        switch (style.finish()) {
          case SHEET, BODY ->
              style.scale().isPresent() ? new Vec3(0.66, 0.34, 0.03) : new Vec3(0.5, 0.55, 0.1);
          case WIRE -> new Vec3(0.45, 0.6, 0.3);
          case AID -> new Vec3(0.6, 0.45, 0.12);
          case EDGE, FLAT -> new Vec3(1, 0, 0);
        });
    style.scale().ifPresent(scale -> colours(gl, scale));
  }

  private void colours(GL3 gl, ColourScale scale) {
    double span = scale.high() - scale.low();
    int[] colours =
        IntStream.range(0, COLOURS)
            .map(i -> scale.argb(scale.low() + span * (i + 0.5) / COLOURS))
            .toArray();
    gl.glBindTexture(GL.GL_TEXTURE_2D, texture[0]);
    gl.glTexImage2D(
        GL.GL_TEXTURE_2D,
        0,
        GL.GL_RGBA8,
        COLOURS,
        1,
        0,
        GL.GL_BGRA,
        GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
        java.nio.IntBuffer.wrap(colours));
    gl.glUniform2f(at(gl, "range"), (float) scale.low(), (float) (1 / span));
  }

  private void set(GL3 gl, String name, Vec3 value) {
    gl.glUniform3f(at(gl, name), (float) value.x(), (float) value.y(), (float) value.z());
  }

  private int at(GL3 gl, String name) {
    return uniforms.computeIfAbsent(name, unused -> gl.glGetUniformLocation(program, name));
  }

  private static int compile(GL3 gl, int kind, String resource) {
    try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(resource))) {
      int shader = gl.glCreateShader(kind);
      gl.glShaderSource(
          shader, 1, new String[] {new String(in.readAllBytes(), StandardCharsets.UTF_8)}, null);
      gl.glCompileShader(shader);
      if (!ShaderUtil.isShaderStatusValid(gl, shader, GL3.GL_COMPILE_STATUS, null)) {
        throw new GLException(
            "the driver refused " + resource + ": " + ShaderUtil.getShaderInfoLog(gl, shader));
      }
      return shader;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
