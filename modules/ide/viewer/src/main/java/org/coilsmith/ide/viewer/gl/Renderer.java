package org.coilsmith.ide.viewer.gl;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Renders the frames of one view. All renderers share one context and one thread. */
public final class Renderer {
  /** Set this system property to true on a machine whose driver crashes. */
  private static final String DISABLED = "coilsmith.nogl";

  private static final RequestProcessor THREAD = new RequestProcessor("Coilsmith 3D", 1);
  private static final long SLOW_NANOS = 25_000_000;

  private static @Nullable Device device;
  private static @Nullable String refusal;

  private final Uploads uploads = new Uploads();
  private final Canvas smooth = new Canvas(true);
  private final Canvas rough = new Canvas(false);
  private boolean slow;

  private record Device(GLContext context, Program program) {}

  /** Starts OpenGL in the background, which takes about a second. */
  public static void warmUp() {
    THREAD.execute(Renderer::open);
  }

  /** Renders in the background; fails with {@link Unavailable} if OpenGL cannot. */
  public CompletableFuture<BufferedImage> render(Frame frame) {
    return CompletableFuture.supplyAsync(
        () -> withContext((gl, program) -> paint(gl, program, frame)), THREAD);
  }

  /** Frees its memory on the graphics card. It can still render afterwards. */
  public void release() {
    THREAD.execute(
        () -> {
          if (device != null) {
            withContext(
                (gl, program) -> {
                  uploads.keepOnly(gl, List.of());
                  smooth.release(gl);
                  rough.release(gl);
                  return true;
                });
          }
        });
  }

  private BufferedImage paint(GL3 gl, Program program, Frame frame) {
    long start = System.nanoTime();
    boolean hurry = frame.hurried() && slow;
    Canvas canvas = hurry ? rough : smooth;
    uploads.keepOnly(gl, frame.drawing().kept());
    canvas.begin(gl, frame.width(), frame.height());
    program.draw(gl, frame, uploads);
    BufferedImage image = canvas.read(gl);
    slow = hurry || System.nanoTime() - start > SLOW_NANOS;
    return image;
  }

  private static <T> T withContext(java.util.function.BiFunction<GL3, Program, T> work) {
    open();
    Device open = device;
    if (open == null) {
      throw new Unavailable(Objects.requireNonNull(refusal));
    }
    if (open.context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
      throw new Unavailable("the graphics context was lost");
    }
    try {
      return work.apply(open.context.getGL().getGL3(), open.program);
    } catch (GLException e) {
      throw new Unavailable(String.valueOf(e.getMessage()));
    } finally {
      open.context.release();
    }
  }

  private static void open() {
    if (device != null || refusal != null) {
      return;
    }
    try {
      if (Boolean.getBoolean(DISABLED)) {
        throw new GLException("it is turned off by the property " + DISABLED);
      }
      if (!GLProfile.isAvailable(GLProfile.GL3)) {
        throw new GLException("no graphics driver offers it");
      }
      GLProfile profile = GLProfile.get(GLProfile.GL3);
      GLAutoDrawable drawable =
          GLDrawableFactory.getFactory(profile)
              .createDummyAutoDrawable(null, true, new GLCapabilities(profile), null);
      drawable.display();
      GLContext context = drawable.getContext();
      if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
        throw new GLException("the driver gave no context");
      }
      try {
        device = new Device(context, new Program(context.getGL().getGL3()));
      } finally {
        context.release();
      }
    } catch (RuntimeException | LinkageError | InternalError e) {
      java.util.logging.Logger.getLogger(Renderer.class.getName())
          .log(java.util.logging.Level.INFO, "No 3D view: {0}", e.toString());
      refusal = Objects.requireNonNullElse(e.getMessage(), e.toString());
    }
  }

  /** OpenGL is missing or has failed. The message is for the user. */
  public static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unavailable(String reason) {
      super(
          "The 3D view needs OpenGL 3.2, which cannot be used here: "
              + reason
              + ".\n\nUpdate the graphics driver, or on Linux install Mesa (libgl1 and libgl1-mesa-dri). Everything else works, including the Unrolled and Field Map windows.");
    }
  }
}
