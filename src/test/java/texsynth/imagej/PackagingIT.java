package texsynth.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageWriterSpi;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import texsynth.Fixtures;
import texsynth.Processes;
import texsynth.io.ImageFiles;
import texsynth.io.ImageFormat;

class PackagingIT {
    @Test
    void thePluginJarHoldsItsIndexesAndNoForeignPackage() throws IOException {
        File[] jars =
                new File("target/ImageJ/plugins").listFiles((folder, name) -> name.startsWith("Texture_Synthesis-"));
        try (ZipFile jar = new ZipFile(jars[0])) {
            assertNotNull(jar.getEntry("plugins.config"));
            assertNotNull(jar.getEntry("META-INF/texsynth/THIRD-PARTY.txt"));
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
    void theUpdateSiteCarriesNoJarButThePlugin() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("target/update-site"))) {
            assertEquals(
                    List.of("Texture_Synthesis"),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches(".*\\.jar-\\d{14}"))
                            .map(PackagingIT::withoutVersion)
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain ImageJ", "command line"})
    void imageIoIsTheSameWithOurJars(String installation, @TempDir Path folder) throws IOException {
        Path floats = folder.resolve("floats.tif");
        ImageFormat.TIFF.write(new ImagePlus("", new FloatProcessor(1, 1, new float[] {218.75f})), floats);
        String without = probe(List.of(), floats);
        assertTrue(without.contains("TIFFImageReaderSpi") && without.contains("218.75"), without);
        assertEquals(without, probe(jarsOf(installation), floats));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain ImageJ", "command line"})
    void theRelocatedLibraryDecodesAFax(String installation, @TempDir Path folder) throws Exception {
        BufferedImage drawn = new BufferedImage(40, 30, BufferedImage.TYPE_BYTE_BINARY);
        drawn.setRGB(7, 5, -1);
        Path fax = folder.resolve("fax.tif");
        ImageWriter writer = new TIFFImageWriterSpi().createWriterInstance(null);
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType("CCITT T.6");
        try (ImageOutputStream out = ImageIO.createImageOutputStream(fax.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(drawn, null, null), settings);
        }
        List<URL> jars = new ArrayList<>();
        for (Path jar : jarsOf(installation)) {
            jars.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object image = loader.loadClass(ImageFiles.class.getName())
                    .getMethod("read", Path.class)
                    .invoke(null, fax);
            Method pixel = image.getClass().getMethod("getPixel", int.class, int.class);
            assertEquals(1, Math.abs(((int[]) pixel.invoke(image, 7, 5))[0] - ((int[]) pixel.invoke(image, 8, 5))[0]));
        }
    }

    private static List<Path> jarsOf(String installation) throws IOException {
        if (installation.equals("command line")) {
            return List.of(Path.of("target/texsynth.jar"));
        }
        try (Stream<Path> files = Files.walk(Path.of("target/ImageJ"))) {
            return files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
    }

    /** What another plugin finds, in a new JVM with these jars. */
    private static String probe(List<Path> jars, Path floats) {
        String classPath = Stream.concat(Stream.of(Path.of("target/test-classes")), jars.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        return Processes.output(
                List.of(Processes.JAVA, "-cp", classPath, ImageIoProbe.class.getName(), floats.toString()));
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
