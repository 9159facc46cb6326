package texsynth.release;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The checksum by which Fiji's updater recognizes a file. For a jar it ignores what differs between builds. */
final class UpdaterChecksum {
    private UpdaterChecksum() {}

    /** The checksum of a file that is installed at this path, relative to Fiji's folder. */
    static String of(String path, Path file) throws IOException {
        MessageDigest digest = sha1();
        if (path.endsWith(".jar")) {
            addEntries(file, digest);
        } else {
            digest.update(path.getBytes(StandardCharsets.US_ASCII));
            digest.update(Files.readAllBytes(file));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void addEntries(Path file, MessageDigest digest) throws IOException {
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry :
                    jar.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                String name = entry.getName();
                digest.update(name.getBytes(StandardCharsets.US_ASCII));
                if (!name.equals("META-INF/MANIFEST.MF")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        byte[] content = in.readAllBytes();
                        digest.update(name.endsWith(".properties") ? withoutComments(content) : content);
                    }
                }
            }
        }
    }

    /** Shrinks comments to their newline. Like the updater, it overlooks the line after an empty one or a bare #. */
    static byte[] withoutComments(byte[] content) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        boolean atLineStart = true;
        boolean inComment = false;
        for (byte next : content) {
            if (atLineStart && next == '#') {
                inComment = true;
                continue;
            }
            atLineStart = !atLineStart && next == '\n';
            inComment &= next != '\n';
            if (!inComment) {
                kept.write(next);
            }
        }
        return kept.toByteArray();
    }

    private static MessageDigest sha1() {
        try {
            return MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
