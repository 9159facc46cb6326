package texsynth.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class UpdateSiteTest {
    private static final String FIRST = "20260101120000";
    private static final String SECOND = "20260202120000";

    @TempDir
    Path folder;

    @Test
    void jarChecksumsAreThoseOfTheRealUpdater() throws IOException {
        assertEquals("4c3b2d27513bc5b998c3719fb342c5fcf8006ca0", UpdaterChecksum.of("a.jar", jar(Map.of())));
        assertEquals(
                "09321bcb0f2d818026fc6b432c45b858a7b9ba59",
                UpdaterChecksum.of("a.jar", jar(Map.of("a/p.properties", "#date\n#two\nk=v\n#mid\nj=w\n"))));
    }

    @Test
    void aCommentAfterAnEmptyLineOrABareHashCounts() {
        byte[] kept = UpdaterChecksum.withoutComments("#a\n#\n#b\n#c\nk=#\n\n#d\n#e".getBytes(StandardCharsets.UTF_8));
        assertEquals("\n\n#b\n\nk=#\n\n#d\n", new String(kept, StandardCharsets.UTF_8));
    }

    @Test
    void otherFilesAreHashedAfterTheirPath() throws IOException {
        // The SHA-1 of "abc".
        assertEquals(
                "a9993e364706816aba3e25717850c26c9cd0d89d",
                UpdaterChecksum.of("ab", Files.writeString(folder.resolve("file"), "c")));
    }

    @Test
    void theSiteDependsOnFijisJarsAndCarriesTheOthers() throws Exception {
        Path jar = jar(Map.of());
        List<SiteFile> carried = publish(
                FIRST,
                List.of(),
                Map.of("plugins/A_-1.0.jar", jar, "jars/imglib2-7.1.2.jar", jar, "jars/extra-1.2.jar", jar));
        assertEquals(
                List.of("jars/extra-1.2.jar", "plugins/A_-1.0.jar"),
                carried.stream().map(SiteFile::path).toList());
        assertEquals(-1, Files.mismatch(jar, folder.resolve("site/plugins/A_-1.0.jar-" + FIRST)));
        String version = "/pluginRecords/plugin[@filename='plugins/A_-1.0.jar']/version";
        assertEquals("4c3b2d27513bc5b998c3719fb342c5fcf8006ca0", query(version + "/@checksum"));
        assertEquals(String.valueOf(Files.size(jar)), query(version + "/@filesize"));
        assertEquals("<Repairs> & more", query(version + "/description"));
        assertEquals("1", query("count(" + version + "/dependency[@filename='jars/imglib2.jar'])"));
        assertEquals("1", query("count(" + version + "/dependency[@filename='jars/extra.jar'])"));
    }

    @Test
    void earlierReleasesStayKnownAndDroppedFilesBecomeObsolete() throws Exception {
        String checksum = "0".repeat(40);
        List<SiteFile> published = List.of(
                SiteFile.parse(FIRST + " " + checksum + " plugins/A_-1.0.jar"),
                SiteFile.parse(FIRST + " " + checksum + " macros/Old one.ijm"));
        publish(SECOND, published, Map.of("plugins/A_-1.1-SNAPSHOT.jar", jar(Map.of())));
        assertEquals(checksum, query("//plugin[version]/previous-version[@filename='plugins/A_-1.0.jar']/@checksum"));
        assertEquals("macros/Old one.ijm", query("//plugin[not(version)]/@filename"));
    }

    @Test
    void theSixJarsOfTwelveMonkeysAreObsolete() throws Exception {
        publish("29990101000000", Release.published(), Map.of("plugins/A_-1.0.jar", jar(Map.of())));
        List<Path> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(path -> path.contains("twelvemonkeys"))
                .map(Path::of)
                .toList();
        assertEquals(6, jars.size());
        for (Path jar : jars) {
            String path = "jars/" + jar.getFileName();
            assertEquals(
                    UpdaterChecksum.of(path, jar),
                    query("//plugin[@filename='" + path + "'][not(version)]/previous-version/@checksum"));
        }
    }

    @Test
    void onlyAnUnchangedFileMayKeepAPublishedTimestamp() throws Exception {
        List<SiteFile> published =
                List.of(new SiteFile(FIRST, "4c3b2d27513bc5b998c3719fb342c5fcf8006ca0", "plugins/A_-1.0.jar"));
        assertEquals(published, publish(FIRST, published, Map.of("plugins/A_-1.0.jar", jar(Map.of()))));
        Map<String, Path> changed = Map.of("plugins/A_-1.0.jar", jar(Map.of("new", "")));
        assertTrue(assertThrows(IllegalStateException.class, () -> publish(FIRST, published, changed))
                .getMessage()
                .contains("outputTimestamp"));
        assertThrows(IllegalArgumentException.class, () -> SiteFile.parse("plugins/A_-1.0.jar"));
    }

    @Test
    void toolsetsGoWhereImageJLooksAndOtherMacrosIntoTheirOwnFolder() throws IOException {
        Files.createDirectories(folder.resolve("toolsets"));
        for (String name : List.of("toolsets/Tools.ijm", "toolsets/notes.txt", "Example.ijm", ".DS_Store")) {
            Files.createFile(folder.resolve(name));
        }
        assertEquals(
                Set.of(
                        "macros/toolsets/Tools.ijm",
                        "macros/Texture_Synthesis/toolsets/notes.txt",
                        "macros/Texture_Synthesis/Example.ijm"),
                Release.macros(folder).keySet());
    }

    private List<SiteFile> publish(String timestamp, List<SiteFile> published, Map<String, Path> files)
            throws IOException {
        return new UpdateSite(timestamp, "<Repairs> & more", published)
                .write(new TreeMap<>(files), folder.resolve("site"));
    }

    private String query(String xpath) throws Exception {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("site/db.xml.gz")))) {
            return XPathFactory.newInstance().newXPath().evaluate(xpath, new InputSource(in));
        }
    }

    /** A small jar with these further entries, stored in reverse order. */
    private Path jar(Map<String, String> more) throws IOException {
        TreeMap<String, String> entries = new TreeMap<>(more);
        entries.putAll(Map.of("META-INF/", "", "a/", "", "plugins.config", "x\n"));
        entries.put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\nMain-Class: a.B\r\n\r\n");
        Path jar = Files.createTempFile(folder, "test", ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> entry : entries.descendingMap().entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }
}
