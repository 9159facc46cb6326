package texsynth.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import texsynth.Processes;
import texsynth.host.options.Entry;

/** Runs {@link Session} in the packaged ImageJ, on a virtual display if there is one. */
class ImageJIT {
    private static final int MINUTES = 4;

    @TestFactory
    Stream<DynamicTest> inRealImageJ(@TempDir Path home) throws Exception {
        List<String> command = display();
        command.addAll(List.of(
                Processes.JAVA,
                "-Xmx2g",
                "-Duser.home=" + home,
                "-Dplugins.dir=" + Path.of("target/ImageJ").toAbsolutePath(),
                "-cp",
                "target/ImageJ/ij.jar" + File.pathSeparator + "target/test-classes",
                Session.class.getName()));
        Path log = Path.of("target/imagej-session.log");
        Process imagej = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!imagej.waitFor(MINUTES, TimeUnit.MINUTES)) {
            imagej.descendants().forEach(ProcessHandle::destroyForcibly);
            imagej.destroyForcibly();
            fail("ImageJ hangs; see " + log);
        }
        Map<String, String> verdicts = new LinkedHashMap<>();
        Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.startsWith(Session.VERDICT))
                .map(line -> line.split("\t"))
                .forEach(fields -> verdicts.put(fields[1], fields[2]));
        assertEquals(0, imagej.exitValue(), "see " + log);
        Entry.all().forEach(entry -> verdicts.putIfAbsent(entry.label(), "not in the menu"));
        return verdicts.entrySet().stream()
                .map(verdict -> DynamicTest.dynamicTest(
                        verdict.getKey(), () -> assertEquals(Session.PASSED, verdict.getValue(), verdict.getKey())));
    }

    private static List<String> display() {
        if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "xvfb-run").canExecute())) {
            return new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1280x1024x24"));
        }
        if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
            String notice = "The tests in real ImageJ need a display; install Xvfb to run them.";
            assertFalse(Boolean.getBoolean("display.required"), notice);
            System.err.println("SKIPPED: " + notice);
            Assumptions.abort(notice);
        }
        return new ArrayList<>();
    }
}
