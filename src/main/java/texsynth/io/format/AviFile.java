package texsynth.io.format;

import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.AVI_Reader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import texsynth.io.file.Bytes;
import texsynth.io.file.ReadRequest;
import texsynth.run.Memory;
import texsynth.run.Refusal;

/** Reads an AVI through ImageJ, once it is certain that the file is whole and fits in memory. */
public final class AviFile {
    private static final int RIFF_HEADER = 8;
    private static final int MAIN_HEADER_END = 72;
    private static final int MICROSECONDS = 32;
    private static final int FRAMES = 48;
    private static final int WIDTH = 64;
    private static final int HEIGHT = 68;

    private AviFile() {}

    public static ImagePlus read(ReadRequest request) throws IOException {
        ByteBuffer header;
        try (FileChannel in = FileChannel.open(request.file)) {
            header = Bytes.read(in, 0, MAIN_HEADER_END).order(ByteOrder.LITTLE_ENDIAN);
            Bytes.requireWithin(RIFF_HEADER, Integer.toUnsignedLong(header.getInt(4)), in.size());
        }
        double pixels = (double) header.getInt(WIDTH) * header.getInt(HEIGHT) * header.getInt(FRAMES);
        Memory.require(Integer.BYTES * pixels, "Reading it", "Save it as TIFF, which is read plane by plane");
        AVI_Reader reader = new AVI_Reader();
        ImageStack stack = reader.makeStack(request.file.toAbsolutePath().toString(), 1, 0, false, false, false);
        if (stack == null || stack.getSize() == 0 || reader.getErrorText() != null) {
            throw new Refusal(
                    "ImageJ cannot decode this AVI ("
                            + String.valueOf(reader.getErrorText()).replaceFirst("(?s)^.*?\n \n", "") + ")",
                    "Save it uncompressed, or as TIFF");
        }
        ImagePlus image = new ImagePlus(request.title(), stack);
        image.setDimensions(1, 1, stack.getSize());
        image.getCalibration().frameInterval = header.getInt(MICROSECONDS) / 1e6;
        request.requireOnlySeries(image);
        return image;
    }
}
