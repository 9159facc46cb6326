package texsynth.io;

import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import texsynth.io.file.Bytes;
import texsynth.io.file.FileNames;
import texsynth.io.file.WholeFile;
import texsynth.run.Refusal;

/** Reads a .roi file, or a zip of them as the ROI Manager saves it. */
public final class RoiFiles {
    private static final int SECOND_HEADER_SINCE = 218;

    private RoiFiles() {}

    /** Whether the name is that of a ROI file, and not that of a hidden one or of a zipped image. */
    public static boolean isRoiFile(Path file) {
        String extension = FileNames.extension(file);
        return (extension.equals("roi") || extension.equals("zip") && !PackedImage.isInZip(file))
                && !file.getFileName().toString().startsWith(".");
    }

    public static Roi[] read(Path file) {
        try {
            List<Roi> rois = new ArrayList<>();
            if (FileNames.extension(file).equals("zip")) {
                readZip(file, rois);
            } else {
                rois.add(decode(Files.readAllBytes(file), file.getFileName().toString()));
            }
            if (rois.isEmpty()) {
                throw new IOException("no ROI in it");
            }
            return rois.toArray(new Roi[0]);
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    "Cannot read ROIs from " + file + " (" + WholeFile.reason(e) + ")",
                    "Give a .roi file or a RoiSet.zip saved by ImageJ");
        }
    }

    private static void readZip(Path file, List<Roi> rois) throws IOException {
        // Latin-1 decodes any name that is not flagged as UTF-8.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (name.toLowerCase(Locale.ROOT).endsWith(".roi") && !name.startsWith(".")) {
                    byte[] bytes = new byte[Math.toIntExact(entry.getSize())];
                    try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
                        in.readFully(bytes);
                    }
                    rois.add(decode(bytes, name));
                }
            }
        }
    }

    /** ImageJ passes over a missing second header, which holds the ROI's position in a stack. */
    private static void requireWhole(ByteBuffer roi) throws IOException {
        Bytes.requireWithin(0, RoiDecoder.COORDINATES, roi.limit());
        int second = roi.getInt(RoiDecoder.HEADER2_OFFSET);
        if (roi.get(0) == 'I' && roi.getShort(RoiDecoder.VERSION_OFFSET) >= SECOND_HEADER_SINCE && second > 0) {
            Bytes.requireWithin(second, RoiDecoder.ROI_PROPS_LENGTH + Integer.BYTES, roi.limit());
            for (int field : new int[] {RoiDecoder.NAME_OFFSET, RoiDecoder.ROI_PROPS_OFFSET}) {
                Bytes.requireWithin(
                        roi.getInt(second + field), 2L * roi.getInt(second + field + Integer.BYTES), roi.limit());
            }
        }
    }

    private static Roi decode(byte[] bytes, String name) throws IOException {
        requireWhole(ByteBuffer.wrap(bytes));
        Roi roi = new RoiDecoder(bytes, name).getRoi();
        if (roi == null) {
            throw new IOException(name + " is not a ROI");
        }
        return roi;
    }
}
