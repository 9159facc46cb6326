package texsynth.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
    void theCommandLineJarKeepsTheLicencesAndLeavesOutTheReleaseTools() throws IOException {
        try (ZipFile jar = new ZipFile("target/texsynth.jar")) {
            for (String name : List.of("texsynth/LICENSE", "texsynth/THIRD-PARTY.txt", "LICENSE.txt", "NOTICE.txt")) {
                assertNotNull(jar.getEntry("META-INF/" + name), name);
            }
            assertTrue(jar.stream().noneMatch(entry -> entry.getName().startsWith("texsynth/release/")));
        }
    }

    @Test
    void theZipHoldsThePluginAndEveryLibraryWithItsNotice() throws IOException {
        File[] zips = new File("target").listFiles((folder, name) -> name.endsWith("-imagej.zip"));
        try (ZipFile zip = new ZipFile(zips[0])) {
            assertNotNull(zip.getEntry("plugins/" + zips[0].getName().replace("-imagej.zip", ".jar")));
            ZipEntry entry = zip.getEntry("licenses/Texture_Synthesis/THIRD-PARTY.txt");
            String notices = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
            for (String library : new File("target/ImageJ/jars").list()) {
                assertNotNull(zip.getEntry("jars/" + library), library);
                assertTrue(notices.contains(withoutVersion(library)), "THIRD-PARTY.txt lacks " + library);
            }
        }
    }

    @Test
    void theUpdateSiteCarriesOnlyTheJarsThatFijiLacks() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("target/update-site"))) {
            assertEquals(
                    List.of(
                            "Texture_Synthesis",
                            "common-image",
                            "common-io",
                            "common-lang",
                            "imageio-core",
                            "imageio-metadata",
                            "imageio-tiff"),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches(".*\\.jar-\\d{14}"))
                            .map(PackagingIT::withoutVersion)
                            .sorted()
                            .toList());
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

    private static String withoutVersion(String jar) {
        return jar.replaceFirst("-\\d.*", "");
    }
}
