package texsynth.release;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.zip.GZIPOutputStream;

/** Writes the static folder that Fiji's updater reads: each file under a dated name, and the index db.xml.gz. */
final class UpdateSite {
    /** Fiji ships these, and a copy on the site would shadow its own. */
    private static final Set<String> IN_FIJI =
            Set.of("jars/commons-math3.jar", "jars/imglib2.jar", "jars/parsington.jar", "jars/scijava-common.jar");

    private final String timestamp;
    private final String description;
    private final List<SiteFile> published;

    UpdateSite(String timestamp, String description, List<SiteFile> published) {
        this.timestamp = timestamp;
        this.description = description;
        this.published = published;
    }

    /** Writes the site for an installation's files, keyed by their paths in it, and returns those that it carries. */
    List<SiteFile> write(SortedMap<String, Path> files, Path folder) throws IOException {
        Map<String, List<SiteFile>> earlier = new LinkedHashMap<>();
        published.stream()
                .distinct()
                .forEach(file -> earlier.computeIfAbsent(SiteFile.identity(file.path()), key -> new ArrayList<>())
                        .add(file));
        List<SiteFile> carried = new ArrayList<>();
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<pluginRecords>\n");
        for (String path : files.keySet()) {
            if (IN_FIJI.contains(SiteFile.identity(path))) {
                continue;
            }
            SiteFile file = new SiteFile(timestamp, UpdaterChecksum.of(path, files.get(path)), path);
            List<SiteFile> history = new ArrayList<>(earlier.getOrDefault(SiteFile.identity(path), List.of()));
            earlier.remove(SiteFile.identity(path));
            history.remove(file);
            requireNewer(history);
            Path copy = folder.resolve(path + "-" + timestamp);
            Files.createDirectories(copy.getParent());
            Files.copy(files.get(path), copy);
            xml.append(plugin(path, version(file, Files.size(copy), files.keySet()), history));
            carried.add(file);
        }
        // A record without a current version marks the file as obsolete.
        earlier.values()
                .forEach(history ->
                        xml.append(plugin(history.get(history.size() - 1).path(), "", history)));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("db.xml.gz")))) {
            out.write((xml + "</pluginRecords>\n").getBytes(StandardCharsets.UTF_8));
        }
        return carried;
    }

    private void requireNewer(List<SiteFile> history) {
        for (SiteFile old : history) {
            if (old.timestamp().compareTo(timestamp) >= 0) {
                throw new IllegalStateException(old.path() + " was published at " + old.timestamp()
                        + ". Set a later project.build.outputTimestamp in pom.xml.");
            }
        }
    }

    private String version(SiteFile file, long size, Set<String> installed) {
        StringBuilder xml = new StringBuilder("    <version checksum=\"" + file.checksum() + "\" timestamp=\""
                + timestamp + "\" filesize=\"" + size + "\">\n");
        boolean isPlugin = file.path().startsWith("plugins/");
        xml.append("      <description>" + escape(isPlugin ? description : "Used by Texture Synthesis.")
                + "</description>\n");
        if (isPlugin) {
            xml.append(dependency("jars/ij.jar"));
            installed.stream().filter(path -> path.startsWith("jars/")).forEach(path -> xml.append(dependency(path)));
        } else if (file.path().startsWith("macros/")) {
            installed.stream()
                    .filter(path -> path.startsWith("plugins/"))
                    .forEach(path -> xml.append(dependency(path)));
        }
        return xml + "    </version>\n";
    }

    private static String dependency(String path) {
        return "      <dependency filename=\"" + escape(SiteFile.identity(path)) + "\"/>\n";
    }

    private static String plugin(String path, String version, List<SiteFile> history) {
        StringBuilder xml = new StringBuilder("  <plugin filename=\"" + escape(path) + "\">\n" + version);
        for (SiteFile old : history) {
            xml.append("    <previous-version timestamp=\"" + old.timestamp() + "\" checksum=\"" + old.checksum()
                    + "\" filename=\"" + escape(old.path()) + "\"/>\n");
        }
        return xml + "  </plugin>\n";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
