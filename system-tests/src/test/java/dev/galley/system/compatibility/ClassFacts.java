package dev.galley.system.compatibility;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Describes the public classes of one package in a built jar, without its subpackages. */
final class ClassFacts {

    private ClassFacts() {}

    /** The jar's manifest names the libraries that it needs. */
    static Facts of(Path jar, String packageName, BiConsumer<Facts, Class<?>> description)
            throws IOException, ClassNotFoundException {
        Pattern classFile = Pattern.compile(packageName.replace('.', '/') + "/[\\w$]+\\.class");
        var facts = new Facts();
        try (var entries = new JarFile(jar.toFile());
                var loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            for (String file : entries.stream()
                    .map(ZipEntry::getName)
                    .filter(classFile.asMatchPredicate())
                    .toList()) {
                Class<?> type = loader.loadClass(file.replace(".class", "").replace('/', '.'));
                if (isAccessible(type)) {
                    description.accept(facts, type);
                }
            }
        }
        return facts;
    }

    /** Names only, so that a record may gain a component, as an event's does when it gains a field. */
    static void describeNames(Facts facts, Class<?> type) {
        facts.addOffered(type.getName(), "is public");
        membersOf(type).forEach(member -> facts.addOffered(type.getName(), "has " + nameOf(member)));
    }

    /** All that a program which was compiled against the class depends on. */
    static void describeSignatures(Facts facts, Class<?> type) {
        String name = type.getName();
        facts.addOffered(name, type.isInterface() ? "is an interface" : "is a class");
        supertypesOf(type).forEach(supertype -> facts.addOffered(name, "is a " + supertype.getName()));
        boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        if (open) {
            facts.addOffered(name, "can be extended");
        }
        membersOf(type).forEach(member -> {
            facts.addOffered(name, "has " + signatureOf(member));
            if (open && Modifier.isAbstract(member.getModifiers())) {
                facts.require(name, "an implementation of " + signatureOf(member));
            }
        });
    }

    private static boolean isAccessible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isAccessible(type.getEnclosingClass()));
    }

    private static List<Class<?>> supertypesOf(Class<?> type) {
        List<Class<?>> direct = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            direct.add(type.getSuperclass());
        }
        return direct.stream()
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypesOf(parent).stream()))
                .filter(ClassFacts::isAccessible)
                .toList();
    }

    /** Inherited members count too, so that one may move to a superclass. Those of the JDK follow from the supertypes. */
    private static Stream<Member> membersOf(Class<?> type) {
        return Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Stream::of)
                .filter(member -> !member.isSynthetic()
                        && !member.getDeclaringClass().getName().startsWith("java."));
    }

    private static String nameOf(Member member) {
        return member instanceof Method || member instanceof Field ? member.getName() : "constructor";
    }

    private static String signatureOf(Member member) {
        var signature =
                new StringBuilder(Modifier.isStatic(member.getModifiers()) ? "static " : "").append(nameOf(member));
        if (member instanceof Executable code) {
            signature
                    .append('(')
                    .append(namesOf(code.getGenericParameterTypes()))
                    .append(')');
            if (code.getExceptionTypes().length > 0) {
                signature.append(" throws ").append(namesOf(code.getExceptionTypes()));
            }
        }
        if (member instanceof Method method) {
            signature.append(" -> ").append(method.getGenericReturnType().getTypeName());
        } else if (member instanceof Field field) {
            signature.append(" -> ").append(field.getGenericType().getTypeName());
        }
        return signature.toString();
    }

    private static String namesOf(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
