package texsynth.compatibility;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * What a program can rely on in a class, one fact a line. At a release, list them with that release's command-line jar
 * first on the class path: {@code java -cp texsynth.jar:test-classes ...Signatures texsynth.jar api.txt}.
 */
public final class Signatures {
    private static final String STABLE = "texsynth\\.((ops|command|script)\\.[^.]*"
            + "|run\\.(Job|Watcher|Refusal|Cancelled)|surface\\.Mesh|io\\.mesh\\.MeshFiles)";

    private Signatures() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        try (JarFile jar = new JarFile(args[0])) {
            for (String entry : jar.stream().map(Object::toString).toList()) {
                String name = entry.replace(".class", "").replace('/', '.');
                if (entry.endsWith(".class") && name.matches(STABLE)) {
                    lines.addAll(of(Class.forName(name), false));
                }
            }
        }
        Files.write(Path.of(args[1]), lines);
    }

    /** @param inherited whether members that have moved to a superclass count, as they do for a caller */
    static Set<String> of(Class<?> type, boolean inherited) {
        Set<String> facts = new TreeSet<>();
        if (!Modifier.isPublic(type.getModifiers())) {
            return facts;
        }
        facts.add(type.isInterface() ? "interface" : "class");
        facts.add(Modifier.isFinal(type.getModifiers()) ? "class" : "not final");
        supertypes(type).forEach(parent -> facts.add("is a " + parent.getName()));
        Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Arrays::<Member>stream)
                .filter(member -> inherited || member.getDeclaringClass() == type)
                .filter(member -> !member.isSynthetic())
                .forEach(member -> facts.add(describe(member)));
        if (type.isInterface()) {
            // One more would break every implementation.
            facts.add("abstract methods: "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .count());
        }
        Set<String> lines = new TreeSet<>();
        facts.forEach(fact -> lines.add(type.getName() + " " + fact));
        return lines;
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
                .filter(parent ->
                        parent.getName().matches("(texsynth|org)\\..*") && Modifier.isPublic(parent.getModifiers()));
    }

    private static String describe(Member member) {
        String signature = member instanceof java.lang.reflect.Executable callable
                ? callable.toGenericString()
                : ((java.lang.reflect.Field) member).toGenericString();
        String owner = member.getDeclaringClass().getName();
        return (member instanceof java.lang.reflect.Constructor<?>
                        ? signature.replace(owner + "(", "new(")
                        : signature.replace(owner + "." + member.getName(), member.getName()))
                .replaceAll("\\b(public|final|abstract|default|synchronized) ", "");
    }
}
