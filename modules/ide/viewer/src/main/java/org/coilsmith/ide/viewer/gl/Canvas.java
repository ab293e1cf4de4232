package org.coilsmith.ide.viewer.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.awt.image.BufferedImage;

/** An off-screen frame buffer, and a plain one that its samples are resolved into. */
final class Canvas {
  private static final int SAMPLES = 4;

  private final boolean antialiased;
  private final int[] frames = new int[2];
  private final int[] buffers = new int[3];
  private int width;
  private int height;

  Canvas(boolean antialiased) {
    this.antialiased = antialiased;
  }

  /** Directs drawing here. */
  void begin(GL3 gl, int wantedWidth, int wantedHeight) {
    if (width != wantedWidth || height != wantedHeight) {
      release(gl);
      width = wantedWidth;
      height = wantedHeight;
      // The driver is asked directly, since JOGL's own figure can be 0 where it offers several.
      int[] most = new int[1];
      gl.glGetIntegerv(GL.GL_MAX_SAMPLES, most, 0);
      int samples = antialiased ? Math.min(SAMPLES, most[0]) : 0;
      gl.glGenFramebuffers(frames.length, frames, 0);
      gl.glGenRenderbuffers(buffers.length, buffers, 0);
      attach(gl, frames[1], buffers[2], 0, GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0);
      attach(gl, frames[0], buffers[0], samples, GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0);
      attach(gl, frames[0], buffers[1], samples, GL.GL_DEPTH_COMPONENT24, GL.GL_DEPTH_ATTACHMENT);
    }
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, frames[0]);
    if (gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE) {
      throw new GLException(
          "the driver cannot make an image of " + width + " by " + height + " pixels");
    }
    gl.glViewport(0, 0, width, height);
  }

  BufferedImage read(GL3 gl) {
    if (antialiased) {
      gl.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, frames[1]);
      gl.glBlitFramebuffer(
          0, 0, width, height, 0, 0, width, height, GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST);
      gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, frames[1]);
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((java.awt.image.DataBufferInt) image.getRaster().getDataBuffer()).getData();
    gl.glReadPixels(
        0,
        0,
        width,
        height,
        GL.GL_BGRA,
        GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
        java.nio.IntBuffer.wrap(pixels));
    return image;
  }

  void release(GL3 gl) {
    if (width > 0) {
      gl.glDeleteFramebuffers(frames.length, frames, 0);
      gl.glDeleteRenderbuffers(buffers.length, buffers, 0);
      width = 0;
    }
  }

  private void attach(GL3 gl, int frame, int buffer, int samples, int format, int attachment) {
    gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, frame);
    gl.glBindRenderbuffer(GL.GL_RENDERBUFFER, buffer);
    gl.glRenderbufferStorageMultisample(GL.GL_RENDERBUFFER, samples, format, width, height);
    gl.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, buffer);
  }
}
