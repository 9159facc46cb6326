package texsynth.host.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Groovy examples keep to Java's syntax, so JShell can run them. */
class ScriptsTest {
    @ParameterizedTest
    @CsvSource({"Call_Commands.groovy, 3600", "Call_Ops.groovy, 2"})
    void theScriptLeavesARepairedImage(String script, int limit) throws IOException {
        String source = Files.readString(Path.of("macros", script))
                .replace(
                        "#@ CommandService commands",
                        "import org.scijava.command.*; var commands = new org.scijava.Context(CommandService.class)"
                                + ".service(CommandService.class);")
                .replace(
                        "result.show();",
                        "var all = result.getRawStatistics(); all.max < " + limit
                                + " && all.pixelCount == result.getProcessor().getPixelCount();");
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                    .forEach(shell::addToClasspath);
            SnippetEvent last = null;
            while (!source.isBlank()) {
                jdk.jshell.SourceCodeAnalysis.CompletionInfo next =
                        shell.sourceCodeAnalysis().analyzeCompletion(source);
                last = shell.eval(next.source()).get(0);
                assertEquals(Snippet.Status.VALID, last.status(), next.source());
                assertNull(last.exception(), next.source());
                source = next.remaining();
            }
            assertEquals("true", last.value());
        }
    }
}
