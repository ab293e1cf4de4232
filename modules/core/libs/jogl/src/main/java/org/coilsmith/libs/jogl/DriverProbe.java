package org.coilsmith.libs.jogl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;

/**
 * Prints the OpenGL that the 3D view would get. It is a program of its own, as a driver may crash.
 */
public final class DriverProbe {
  private DriverProbe() {}

  public static void main(String[] args) {
    if (!GLProfile.isAvailable(GLProfile.GL3)) {
      System.out.println("no graphics driver offers version 3");
      System.exit(1);
    }
    GLProfile profile = GLProfile.get(GLProfile.GL3);
    GLAutoDrawable drawable =
        GLDrawableFactory.getFactory(profile)
            .createDummyAutoDrawable(null, true, new GLCapabilities(profile), null);
    drawable.display();
    GLContext context = drawable.getContext();
    context.makeCurrent();
    GL gl = context.getGL();
    System.out.println(
        "OpenGL: " + gl.glGetString(GL.GL_VERSION) + ", on " + gl.glGetString(GL.GL_RENDERER));
    context.release();
    System.exit(0);
  }
}
