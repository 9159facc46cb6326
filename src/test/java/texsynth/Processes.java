package texsynth;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts the packaged command line, and other programs, as whole processes. */
public final class Processes {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Processes() {}

    /** The command for these arguments. Those that start with -X go to Java. */
    public static List<String> texsynth(String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        Arrays.stream(arguments).filter(word -> word.startsWith("-X")).forEach(command::add);
        command.addAll(List.of("-jar", "target/texsynth.jar"));
        Arrays.stream(arguments).filter(word -> !word.startsWith("-X")).forEach(command::add);
        return command;
    }

    /** Runs a command that must succeed, and returns what it printed. */
    public static String output(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command + " failed: " + text);
            }
            return text;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The median wall time of a command, in seconds. */
    public static double seconds(int runs, List<String> command) {
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            output(command);
            times[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times);
        return times[runs / 2];
    }
}
