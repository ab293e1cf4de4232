package org.coilsmith.application.release;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The types that plug-ins may use: the public ones in packages named api or spi, but the IDE's. */
record Exports(List<Class<?>> types) {
  private static final Pattern SOURCE =
      Pattern.compile(
          ".*/src/main/java/(org/coilsmith/(?!ide/)(?:\\w+/)*(?:api|spi)/[\\w/]+)\\.java");

  static Exports find() throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    for (Path file : Release.filesUnder(Release.ROOT.resolve("modules"))) {
      Matcher source = SOURCE.matcher(file.toString().replace('\\', '/'));
      if (source.matches()) {
        String name = source.group(1).replace('/', '.');
        visible(Class.forName(name, false, Exports.class.getClassLoader())).forEach(types::add);
      }
    }
    return new Exports(types);
  }

  private static Stream<Class<?>> visible(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0
        ? Stream.empty()
        : Stream.concat(
            Stream.of(type), Stream.of(type.getDeclaredClasses()).flatMap(Exports::visible));
  }

  Inventory names() {
    Inventory names = new Inventory();
    types.forEach(type -> names.add(type.getPackageName(), name(type)));
    return names;
  }

  /** The types and members that are provisional. Overloads count as one. */
  Inventory provisional() {
    Inventory marked = new Inventory();
    for (Class<?> type : types) {
      if (isProvisional(type)) {
        marked.add(type.getPackageName(), name(type));
      }
      Stream.<Member[]>of(
              type.getDeclaredMethods(), type.getDeclaredConstructors(), type.getDeclaredFields())
          .flatMap(Stream::of)
          .filter(member -> isMarked((AnnotatedElement) member))
          .forEach(
              member -> marked.add(type.getPackageName(), name(type) + "#" + member.getName()));
    }
    return marked;
  }

  static boolean isProvisional(Class<?> type) {
    return type != null && (isMarked(type) || isProvisional(type.getEnclosingClass()));
  }

  /** By name, since the recorder also runs on release 1, which lacks the annotation. */
  static boolean isMarked(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getName().equals("org.coilsmith.spi.Provisional"));
  }

  private static String name(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
  }
}
