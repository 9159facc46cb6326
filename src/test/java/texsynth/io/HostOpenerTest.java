package texsynth.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static texsynth.io.FileChecks.assertHolds;

import ij.ImagePlus;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads the plugin beside mocks of Fiji's readers. They take a file's length for the number of its series. */
class HostOpenerTest {
    private static final String SERIES_READER = """
            package loci.formats;
            public class ImageReader implements java.io.Closeable {
                private long length;
                private int series;
                public void setGroupFiles(boolean group) {}
                public void setId(String id) throws Exception {
                    length = new java.io.File(id).length();
                    if (length == 0) throw new Exception("Unknown file format");
                }
                public int getSeriesCount() { return (int) length; }
                public void setSeries(int chosen) { series = chosen; }
                public int getSizeX() { return 10 + series; }
                public int getSizeY() { return 5; }
                public int getImageCount() { return 1; }
                public void close() {}
            }""";
    private static final String OPTIONS = """
            package loci.plugins.in;
            public class ImporterOptions {
                public final java.util.BitSet series = java.util.BitSet.valueOf(new long[] {1});
                public boolean windowless;
                public void setId(String id) {}
                public void setQuiet(boolean quiet) {}
                public void setWindowless(boolean on) { windowless = on; }
                public void setUngroupFiles(boolean ungroup) {}
                public void setSeriesOn(int index, boolean on) { series.set(index, on); }
            }""";
    private static final String ENTRY = """
            package loci.plugins;
            public class BF {
                public static ij.ImagePlus[] openImagePlus(loci.plugins.in.ImporterOptions options) {
                    if (!options.windowless) throw new IllegalStateException("A dialog opened");
                    return options.series.stream()
                            .mapToObj(i -> ij.IJ.createImage("long title", "8-bit", 10 + i, 5, 1))
                            .toArray(ij.ImagePlus[]::new);
                }
            }""";
    private static final String MRC_PLUGIN = """
            package sc.fiji.io;
            public class Open_MRC_Leginon extends ij.ImagePlus implements ij.plugin.PlugIn {
                public void run(String path) {
                    if (!ij.IJ.redirectingErrorMessages()) throw new IllegalStateException("A box could open");
                    if (new java.io.File(path).length() == 0) {
                        ij.IJ.error("MRC Reader", "No header");
                        return;
                    }
                    setProcessor(new ij.process.ByteProcessor(3, 2));
                    setFileInfo(getFileInfo());
                }
            }""";

    @TempDir
    Path folder;

    /** A host with its own ImageJ, the plugin and these classes. */
    private URLClassLoader hostWith(String... sources) throws IOException {
        List<URL> path = new ArrayList<>(List.of(folder.toUri().toURL()));
        Stream.of(ImageFiles.class, ImagePlus.class)
                .forEach(type ->
                        path.add(type.getProtectionDomain().getCodeSource().getLocation()));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        for (String source : sources) {
            String name = source.replaceFirst("(?s).*?public class (\\w+).*", "$1.java");
            arguments.add(Files.writeString(folder.resolve(name), source).toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private Path file(String name, int length) throws IOException {
        return Files.write(folder.resolve(name), new byte[length]);
    }

    private static boolean mayBeImage(ClassLoader host, Path file) throws ReflectiveOperationException {
        return (Boolean) host.loadClass(ImageFiles.class.getName())
                .getMethod("mayBeImage", Path.class)
                .invoke(null, file);
    }

    /** The image or the refusal, as text. */
    private static String read(ClassLoader host, Path file, int series) throws ReflectiveOperationException {
        try {
            return host.loadClass(ImageFiles.class.getName())
                    .getMethod("read", Path.class, int.class)
                    .invoke(null, file, series)
                    .toString();
        } catch (InvocationTargetException e) {
            return e.getCause().toString();
        }
    }

    @Test
    void bioFormatsReadsOneSeriesWithoutADialog() throws Exception {
        try (URLClassLoader fiji = hostWith(SERIES_READER, OPTIONS, ENTRY)) {
            assertTrue(mayBeImage(fiji, file("a.dm4", 1)));
            assertFalse(mayBeImage(fiji, file("script.py", 1)));
            assertFalse(mayBeImage(fiji, file("._a.dm4", 1)));
            assertHolds(read(fiji, file("a.dm4", 1), 0), "\"a.dm4\"", "10x5");
            assertHolds(read(fiji, file("a.rare", 1), 0), "10x5");
            assertHolds(read(fiji, file("a.czi", 3), 0), "Refusal", "3: 12 x 5", "series=N");
            assertHolds(read(fiji, file("a.czi", 3), 2), "\"a.czi\"", "11x5");
            assertHolds(read(fiji, file("a.czi", 0), 0), "Refusal", "a.czi", "Unknown file format");
        }
    }

    @Test
    void withoutBioFormatsFijisOwnReaderIsUsed() throws Exception {
        try (URLClassLoader fiji = hostWith(MRC_PLUGIN)) {
            assertTrue(mayBeImage(fiji, file("a.MRC", 6)));
            assertFalse(mayBeImage(fiji, file("a.czi", 6)));
            assertHolds(read(fiji, file("a.mrc", 6), 0), "\"a.mrc\"", "3x2");
            assertHolds(read(fiji, file("a.mrc", 5), 0), "Refusal", "cut short");
            assertHolds(read(fiji, file("a.mrc", 0), 0), "Refusal", "No header");
        }
    }
}
