package texsynth.release;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The last step of packaging: adds the macros to target/ImageJ, and makes the update site and the zip from it. */
public final class Release {
    private static final Path TARGET = Path.of("target");
    private static final Path IMAGEJ = TARGET.resolve("ImageJ");

    private Release() {}

    /** Takes the plugin jar's name without its extension, and the release's time in ISO 8601. */
    public static void main(String[] args) throws IOException {
        String plugin = "plugins/" + args[0] + ".jar";
        LocalDateTime time = OffsetDateTime.parse(args[1])
                .withOffsetSameInstant(ZoneOffset.UTC)
                .toLocalDateTime();

        SortedMap<String, Path> files = macros(Path.of("macros"));
        for (Map.Entry<String, Path> macro : files.entrySet()) {
            Path copy = IMAGEJ.resolve(macro.getKey());
            Files.createDirectories(copy.getParent());
            Files.copy(macro.getValue(), copy);
        }
        files.put(plugin, IMAGEJ.resolve(plugin));
        filesIn(IMAGEJ.resolve("jars")).forEach((name, file) -> files.put("jars/" + name, file));
        writeSite(files, time);

        for (String notice : List.of("LICENSE", "THIRD-PARTY.txt")) {
            files.put("licenses/Texture_Synthesis/" + notice, Path.of(notice));
        }
        writeZip(files, time, TARGET.resolve(args[0] + "-imagej.zip"));
    }

    /** The files of a folder of macros, by their paths in ImageJ, which looks for toolsets in one place only. */
    static SortedMap<String, Path> macros(Path folder) throws IOException {
        SortedMap<String, Path> installed = new TreeMap<>();
        filesIn(folder)
                .forEach((name, file) -> installed.put(
                        (name.matches("toolsets/[^/]+\\.ijm") ? "macros/" : "macros/Texture_Synthesis/") + name, file));
        return installed;
    }

    private static SortedMap<String, Path> filesIn(Path folder) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                all.filter(Files::isRegularFile)
                        .filter(file -> !file.getFileName().toString().startsWith("."))
                        .forEach(file ->
                                files.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file));
            }
        }
        return files;
    }

    static List<SiteFile> published() throws IOException {
        return Files.readAllLines(Path.of("update-site/releases.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(SiteFile::parse)
                .toList();
    }

    private static void writeSite(SortedMap<String, Path> files, LocalDateTime time) throws IOException {
        String description =
                Files.readString(Path.of("update-site/description.txt")).strip();
        List<SiteFile> carried = new UpdateSite(
                        time.format(DateTimeFormatter.ofPattern("yyyyMMddHHmmss")), description, published())
                .write(files, TARGET.resolve("update-site"));
        Files.write(
                TARGET.resolve("release-checksums.txt"),
                carried.stream().map(SiteFile::line).toList());
    }

    private static void writeZip(SortedMap<String, Path> files, LocalDateTime time, Path zip) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(time);
                out.putNextEntry(entry);
                Files.copy(file.getValue(), out);
            }
        }
    }
}
