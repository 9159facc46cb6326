package texsynth.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import texsynth.Fixtures;
import texsynth.Processes;
import texsynth.bridge.ImageFiles;
import texsynth.bridge.ImageFormat;

class PackagingIT {
    @Test
    void thePluginJarHoldsItsIndexesAndNoLibrary() throws IOException {
        File[] jars =
                new File("target/ImageJ/plugins").listFiles((folder, name) -> name.startsWith("Texture_Synthesis-"));
        try (ZipFile jar = new ZipFile(jars[0])) {
            assertNotNull(jar.getEntry("plugins.config"));
            assertNotNull(jar.getEntry("META-INF/json/org.scijava.plugin.Plugin"));
            assertTrue(jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .allMatch(name -> name.startsWith("texsynth/")));
        }
    }

    @Test
    void theCommandLineJarRunsAloneAndExitsWithItsStatus(@TempDir Path folder) throws Exception {
        Path sample = folder.resolve("sample.png");
        ImageFormat.PNG.write(Fixtures.image("rgb", 40, 40), sample);
        ProcessBuilder synthesis = new ProcessBuilder(Processes.texsynth(
                "wei-levoy", "input=" + sample, "output=" + folder.resolve("out.png"), "width=30", "height=20"));
        assertEquals(0, synthesis.start().waitFor());
        assertEquals(30, ImageFiles.read(folder.resolve("out.png")).getWidth());
        assertEquals(2, synthesis.start().waitFor());
    }
}
