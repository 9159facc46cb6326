package texsynth.release;

/** One version of one file on the update site, and its line in releases.txt. */
record SiteFile(String timestamp, String checksum, String path) {
    static SiteFile parse(String line) {
        if (!line.matches("\\d{14} [0-9a-f]{40} \\S.*")) {
            throw new IllegalArgumentException("Expected a timestamp, a checksum and a path in releases.txt: " + line);
        }
        String[] words = line.split(" ", 3);
        return new SiteFile(words[0], words[1], words[2]);
    }

    /** The path without a jar's version, by which the updater knows a file across releases. */
    static String identity(String path) {
        return path.replaceFirst("-\\d[^/]*\\.jar$", ".jar");
    }

    String line() {
        return timestamp + " " + checksum + " " + path;
    }
}
