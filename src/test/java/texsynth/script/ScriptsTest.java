package texsynth.script;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import groovy.lang.GroovyShell;
import ij.ImagePlus;
import java.awt.Polygon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.python.util.PythonInterpreter;
import org.scijava.Context;
import org.scijava.command.CommandService;
import texsynth.Fixtures;
import texsynth.host.imagej.Recording;

/** Runs the example scripts, and the lines that the recorder writes, in real Groovy and Jython. */
class ScriptsTest {
    static Stream<Path> scripts() throws IOException {
        return Files.list(Path.of("macros")).filter(file -> file.toString().matches(".*\\.(groovy|py)"));
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void theScriptRepairsItsSelectionAndDeclaresIt(Path script) throws IOException {
        // Fiji itself reads the lines that start with #@, and there is no screen to show the result on.
        String source = Files.readString(script).replaceAll("(?m)^(#@.*|result.show\\(\\))", "");
        ImagePlus[] images;
        if (script.toString().endsWith(".py")) {
            try (PythonInterpreter jython = jython()) {
                jython.exec(source);
                images = new ImagePlus[] {jython.get("imp", ImagePlus.class), jython.get("result", ImagePlus.class)};
            }
        } else {
            try (Context context = new Context(CommandService.class)) {
                GroovyShell groovy = new GroovyShell();
                groovy.setVariable("commands", context.service(CommandService.class));
                groovy.evaluate(source);
                images =
                        new ImagePlus[] {(ImagePlus) groovy.getVariable("imp"), (ImagePlus) groovy.getVariable("result")
                        };
            }
        }
        images[1].setRoi(images[0].getRoi());
        assertTrue(images[1].getRawStatistics().mean < 0.5 * images[0].getRawStatistics().mean);
        assertEquals(
                "" + images[0].getRawStatistics().pixelCount, images[1].getStringProperty("texsynth.total.pixels"));
    }

    @Test
    void aRecordedStrokeSelectsItsLineInJythonAndInJavaSyntax() {
        Polygon path = new Polygon(new int[] {3, 9, 20}, new int[] {4, 15, 6}, 3);
        ImagePlus image = Fixtures.image("8", 30, 30);
        try (PythonInterpreter jython = jython()) {
            jython.set("imp", image);
            // The recorder drops "new" when it makes a Python script.
            jython.exec("from ij.gui import PolygonRoi, Roi\n"
                    + Recording.SCRIPT.polyline(path).replace("new ", ""));
        }
        assertArrayEquals(path.ypoints, image.getRoi().getPolygon().ypoints);
        image.deleteRoi();
        GroovyShell groovy = new GroovyShell();
        groovy.setVariable("imp", image);
        groovy.evaluate("import ij.gui.*\n" + Recording.JAVA.polyline(path));
        assertArrayEquals(path.xpoints, image.getRoi().getPolygon().xpoints);
    }

    private static PythonInterpreter jython() {
        System.setProperty("python.cachedir.skip", "true");
        System.setProperty("python.import.site", "false");
        return new PythonInterpreter();
    }
}
