package texsynth.io.format;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.StringJoiner;
import texsynth.bridge.BufferedImages;
import texsynth.io.file.Bytes;
import texsynth.io.file.ReadRequest;
import texsynth.io.metadata.InfoText;
import texsynth.run.Memory;

/** Reads PBM, PGM and PPM as text or binary. ImageJ's reader rescales the values, and pads a file that is cut short. */
public final class NetpbmFile {
    private static final int WHITE = 255;

    private final byte[] bytes;
    private final boolean binary;
    private final boolean bitmap;
    private final StringJoiner comments = new StringJoiner("\n");
    private int position = 2;

    private NetpbmFile(byte[] bytes) {
        this.bytes = bytes;
        binary = bytes[1] > '3';
        bitmap = bytes[1] == '1' || bytes[1] == '4';
    }

    public static ImagePlus read(ReadRequest request) throws IOException {
        Memory.require(Files.size(request.file), "Reading it", "Use a smaller image");
        NetpbmFile file = new NetpbmFile(Files.readAllBytes(request.file));
        ImagePlus image = imageOf(request.title(), file.planes());
        request.requireOnlySeries(image);
        file.skipSpace();
        if (file.position < file.bytes.length) {
            request.note("left out what follows its first image.");
        }
        InfoText.add(image, "Comment", file.comments.toString());
        return image;
    }

    private static ImagePlus imageOf(String title, ImageProcessor[] planes) {
        if (planes.length == 1 || planes[0] instanceof ByteProcessor) {
            return new ImagePlus(title, planes.length == 1 ? planes[0] : BufferedImages.merged(planes));
        }
        ImageStack stack = new ImageStack();
        Arrays.stream(planes).forEach(stack::addSlice);
        ImagePlus image = new ImagePlus(title, stack);
        image.setDimensions(planes.length, 1, 1);
        return new CompositeImage(image, IJ.COMPOSITE);
    }

    private ImageProcessor[] planes() throws IOException {
        int width = number();
        int height = number();
        int maximum = bitmap ? 1 : number();
        if (width == 0 || height == 0 || maximum == 0 || maximum > Character.MAX_VALUE) {
            throw new IOException("its header is damaged");
        }
        // One blank ends the header. No sample takes less than a bit.
        position++;
        Bytes.requireWithin(position, (long) width * height / Byte.SIZE, bytes.length);
        ImageProcessor[] planes = new ImageProcessor[bytes[1] == '3' || bytes[1] == '6' ? 3 : 1];
        Memory.require(3.0 * width * height * planes.length, "Reading it", "Use a smaller image");
        Arrays.setAll(
                planes, i -> maximum > WHITE ? new ShortProcessor(width, height) : new ByteProcessor(width, height));
        for (int i = 0; i < width * height; i++) {
            for (ImageProcessor plane : planes) {
                plane.set(i, bitmap ? WHITE * (1 - bit(i % width, width)) : sample(maximum));
            }
        }
        Arrays.stream(planes).forEach(ImageProcessor::resetMinAndMax);
        return planes;
    }

    /** One is black. A binary row fills whole bytes. */
    private int bit(int x, int width) throws IOException {
        if (!binary) {
            skipSpace();
            return next() & 1;
        }
        int bits = next();
        position -= x % Byte.SIZE == 7 || x == width - 1 ? 0 : 1;
        return bits >> 7 - x % Byte.SIZE & 1;
    }

    private int sample(int maximum) throws IOException {
        int value = !binary ? number() : maximum > WHITE ? next() << Byte.SIZE | next() : next();
        if (value > (maximum > WHITE ? Character.MAX_VALUE : WHITE)) {
            throw new IOException("a value lies above its stated maximum");
        }
        return value;
    }

    private int number() throws IOException {
        skipSpace();
        long value = next() - '0';
        boolean sound = value >= 0 && value <= 9;
        while (sound && position < bytes.length && Character.isDigit(bytes[position])) {
            value = 10 * value + next() - '0';
            sound = value <= Integer.MAX_VALUE;
        }
        if (!sound) {
            throw new IOException("a number in it is damaged");
        }
        return (int) value;
    }

    private void skipSpace() {
        while (position < bytes.length && (bytes[position] == '#' || Character.isWhitespace(bytes[position]))) {
            if (bytes[position++] == '#') {
                int start = position;
                while (position < bytes.length && bytes[position] != '\n' && bytes[position] != '\r') {
                    position++;
                }
                comments.add(InfoText.decode(Arrays.copyOfRange(bytes, start, position)));
            }
        }
    }

    private int next() throws EOFException {
        Bytes.requireWithin(position, 1, bytes.length);
        return bytes[position++] & 0xff;
    }
}
